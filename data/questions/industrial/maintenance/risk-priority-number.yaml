title: The risk priority number in FMEA
exams: [ese]
difficulty: easy
level: recall
text: >
  How is the risk priority number of a failure mode and effects analysis (FMEA) calculated? Explain what its factors
  measure, how it guides maintenance, and one of its limitations.
points:
  - heading: Definition
    of:
      - {text: 'It is the product of the ranks for severity, occurrence and detection.', terms: [severity, occurrence, detection | detectability]}
  - heading: Factors
    each: 0.5
    of:
      - {text: 'Each rank runs from 1 to 10, so the number runs from 1 to 1000.', terms: [1000 | 1 to 10 | 1-10 | one to ten]}
      - {text: Severity ranks how serious the effect is., terms: [severity, serious | effect | consequence | harm]}
      - {text: Occurrence ranks how often the failure arises., terms: [occurrence, often | frequency | frequent | likelihood | probability]}
      - {text: Detection ranks high when the fault is hard to find in time., terms: [detection | detectability, hard | difficult | difficulty | unlikely]}
  - heading: Use
    of:
      - {text: 'The modes with the highest numbers get attention first, such as condition monitoring.', terms: [highest | high | higher | largest | greatest | top, first | attention | action | prioritised]}
  - heading: Limitation
    take: 1
    of:
      - {text: 'The ranks are subjective, and do not carry over from one study to another.', terms: [subjective | judgement | judgment | opinion]}
      - {text: A rare but severe failure can get a low number., terms: [rare, severe | dangerous]}
      - {text: Quite different risks can give the same number., terms: [different, same | identical | equal]}
solution: |
  Each failure mode is given three ranks from 1 to 10, which are multiplied to give a number from 1 to 1000:

  $$\text{RPN} = S \times O \times D$$

  - **Severity** $S$ is how serious the effect of the failure is, however rarely it happens.
  - **Occurrence** $O$ is how often the failure is expected.
  - **Detection** $D$ is how hard the fault is to find before it does harm; 10 means almost undetectable.

  The modes with the highest numbers get attention first, by condition monitoring, preventive work or redesign, and are
  then ranked again. The ranks are subjective, so numbers from different studies cannot be compared. A rare but severe
  failure can also get a low number, so a high severity needs review by itself. Quite different risks can give the same number.
