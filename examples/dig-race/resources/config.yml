# How many blocks win.
blocks: 5
countdown-seconds: 3
