facw: 1
name: Heater
description: An illustration. A string's grade is how far the heater is on after those readings.
states: [off, on]
initial: off
final: on
symbols: [10, 15, 20]
words:
  cold: {10: 1, 15: 0.3}
  warm: {15: 0.7, 20: 1}
transitions:
  off: {cold: on, warm: off}
  on: {cold: on, warm: off}
max-degree: 0.3
requirements:
  - name: warmth switches it off
    strings: .* warm
    at-most: 0.3
