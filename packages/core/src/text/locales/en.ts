import {english, type Messages} from '../messages'

/** English, which is the default. It is here for code that loads a language by its tag. */
export const messages: Messages = english

export default messages
