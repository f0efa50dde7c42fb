export interface Action {
  label: string
  group: string
}

const labelsByGroup = {
  Document: ['New document', 'Duplicate', 'Export as PDF'],
  View: ['Show the outline', 'Zoom in', 'Zoom out'],
  Account: ['Open settings', 'Switch workspace', 'Sign out'],
}

export const actions: Action[] = Object.entries(labelsByGroup).flatMap(([group, labels]) =>
  labels.map((label) => ({label, group})),
)
