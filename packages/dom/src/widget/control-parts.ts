/** The part that stands for each kind of widget when it is closed. */
export const controlParts = {select: 'toggleButton', combobox: 'input', listbox: 'menu', tagGroup: 'tagGroup'} as const
