/** Waits until every framework has rendered what the last event asked for. */
export async function settle() {
  // React schedules by message, and a render may ask for one more.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve))
}

export const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
