# The gas cooker of Cao, Ying and Chen (arXiv cs/0604070, Example 1). The paper's text fixes the words, the final
# states and the rules of "low"; those of "warm" and "high" are a completion that agrees with every printed number.
facw: 1
name: Gas cooker
description: >-
  The temperature of a cooker under a flux of gas. After Cao, Ying and Chen; the rules of warm and high are
  this project's completion of their example.
states: [low, warm, high]
initial: low
final: {low: 0.1, warm: 1, high: 0.1}
symbols: [1, 2, 3, 4, 5]
words:
  small: {1: 1, 2: 0.5, 3: 0.1}
  medium: {2: 0.2, 3: 1, 4: 0.2}
  large: {3: 0.1, 4: 0.5, 5: 1}
transitions:
  low:
    small: low
    medium: {warm: 0.9}
    large: {warm: 0.3, high: 0.7}
  warm:
    small: {low: 0.9}
    medium: warm
    large: {high: 0.9}
  high:
    small: {low: 0.7, warm: 0.3}
    medium: {warm: 0.9}
    large: high
max-degree: 0.1
