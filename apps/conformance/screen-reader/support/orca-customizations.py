"""Orca imports this file from its folder of preferences. It makes Orca print its speech, one JSON object to a line."""

import json

from gi.repository import GLib
from orca import orca_state, settings, speech, speechserver

HEARTBEAT_MILLISECONDS = 50


def report(**news):
    print(json.dumps(news), flush=True)


class PrintingServer(speechserver.SpeechServer):
    def speak(self, text=None, acss=None, interrupt=True):
        # Orca's own server ignores `interrupt` too: only `stop` cuts speech off.
        if text and text.strip():
            report(type="speech", text=text.strip())

    def speakCharacter(self, character, acss=None):
        self.speak(character)

    def stop(self):
        report(type="stop")


def use_printing_server():
    speech._speechserver = PrintingServer()


def beat():
    script = orca_state.activeScript
    report(
        type="idle",
        inFocusMode=getattr(script, "_inFocusMode", False),
        awaitsPage=bool(getattr(script, "_loadingDocumentContent", False)),
    )
    return GLib.SOURCE_CONTINUE


# Orca drops a server that is set before it calls `init`.
speech.init = use_printing_server

settings.enableKeyEcho = False
settings.enableBraille = False
settings.enableSound = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enablePositionSpeaking = True

# At this priority, it runs only when Orca has no event left to handle.
GLib.timeout_add(HEARTBEAT_MILLISECONDS, beat, priority=GLib.PRIORITY_LOW)
