# Saved with release 1.0.0, like the certificates beside it. Every later release must verify them unchanged.
facw: 1
name: Valve
states: [shut, ajar, open]
initial: shut
final: {shut: 0.2, ajar: 1, open: 0.4}
symbols: [1, 2, 3]
words:
  less: {1: 1, 2: 0.6}
  more: {2: 0.5, 3: 0.8}
transitions:
  shut: {less: shut, more: {ajar: 0.9}}
  ajar: {less: {shut: 0.7, ajar: 0.3}, more: open}
  open: {less: ajar, more: open}
max-degree: 0.3
requirements:
  - {name: more opens, strings: more more+, ends-in: open, at-least: 0.8}
