# An illustration, not a real design. The words and the rules are tables that a grower can edit in a spreadsheet.
facw: 1
name: Greenhouse vent
states: [shut, ajar, open]
initial: shut
final: {ajar: 0.5, open: 1}
words: words.csv
transitions: rules.csv
max-degree: 0.3
requirements:
  - name: cool air never opens the vent
    strings: cool+
    ends-in: open
    at-most: 0
