# Frozen: every later facw must read this file to the model in version-1.json. Edit neither.
facw: 1
name: Every spelling
description: >-
  Each construct
  of format version 1.
states: [on, no, null, 07, "a b", состояние]
initial: [on, no]
final: 0.5/null + 1/07 + 0.25/a b
symbols: {from: 0, to: 2, step: 0.5}
words:
  tiny: very small
  small: {0: 1, 0.50: 0.5, 1.0: 0.1234567895}
  zadeh: 0.2/0.5 + 1/1 + 0.2/1.5
  one: 2
  some: [0, 2.0]
  peak: triangle(0, 1.5, 2)
  edge: trapezoid(0, 0, 0.5, 1.5)
  normal: gaussian(1, 0.5)
  bell: bell(1, 0.5, 2)
  rising: sigmoid(1, 2)
  line: points((0.5, 0.2), (1.5, 0.8))
  mixed: not (small or one) and somewhat zadeh
transitions:
  on: &same
    small: no
    zadeh: {null: 0.9}
  no: *same
  07:
    peak: 0.3/состояние + 0.7/on
    edge: [07, a b]
    one: {}
max-degree: 0.1
requirements:
  - name: words
    strings: (small | tiny)+ . peak{2,3} one?
    ends-in: 07
    at-most: 0.2
  - strings: "[0.5..1] 2*"
    under: values
    at-least: 0.1
    at-most: 0.9
