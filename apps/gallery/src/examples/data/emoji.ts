import groups from 'unicode-emoji-json/data-by-group.json'

export interface Emoji {
  /** The emoji itself. */
  id: string
  label: string
  group: string
}

/** Many systems have no pictures for later ones. */
const latestVersion = 13

/** Unicode's emoji, with their English names. */
export const emoji: Emoji[] = groups.flatMap(({name: group, emojis}) =>
  emojis
    .filter((each) => Number(each.emoji_version) <= latestVersion)
    .map((each) => ({id: each.emoji, label: each.name, group})),
)
