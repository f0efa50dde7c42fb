export const tagGroupChangeTypes = {
  TagClick: 'tag.click',
  TagRemoveClick: 'tag.removeClick',
  TagGroupKeyDownArrowLeft: 'tag.previous',
  TagGroupKeyDownArrowRight: 'tag.next',
  TagGroupKeyDownBackspace: 'tag.backspace',
  TagGroupKeyDownDelete: 'tag.delete',
  FunctionAddItem: 'call.addItem',
} as const
