import sys

import orca.debug
import orca.speech

# With no sound card, starting speech hangs.
orca.speech.init = lambda *args, **kwargs: None

# Orca's own debug file is buffered, so its lines are printed as they come.
def println(level, text="", *args, **kwargs):
    if "SPEECH OUTPUT" in text:
        print(text, file=sys.__stdout__, flush=True)

orca.debug.println = println
