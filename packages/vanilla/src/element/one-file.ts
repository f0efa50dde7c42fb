// The entry of `detent.element.js`.
import {defineElement} from './define'
import {messagesFor} from './languages'

/** The build puts the text of `style.css` here. */
declare const DETENT_STYLESHEET: string

defineElement({stylesheet: DETENT_STYLESHEET, messagesFor})
