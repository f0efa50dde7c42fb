// Stands in for the hosted inspector, with the receiver that the Stately library ships.
import {createBrowserReceiver} from '@statelyai/inspect'

window.received = []
createBrowserReceiver().subscribe((message) => window.received.push(message))
