title: Amplitude and phase of an LVDT
exams: [ese]
difficulty: easy
level: recall
text: |
  The secondary windings of an ideal LVDT are in series opposition. The core position $x$ is measured from the centre and stays within the linear range.
pools:
  - prompt: Which one of the following shows the amplitude and phase of the a.c. output?
    figure: mechatronics.sensors.lvdt_option
    right:
      - variant: correct
    wrong:
      - variant: steady
        why: This shows no change of phase; the phase reverses at the null, where the other secondary voltage becomes the larger.
      - variant: quarter
        why: A change of sign is a phase change of 180°, not 90°.
      - variant: hill
        why: This shows the maximum amplitude at the centre, where the two secondary voltages in fact cancel.
      - variant: ramp
        why: The amplitude is zero at the centre and grows on both sides.
solution: |
  The output is the difference of the secondary voltages. It is zero at the centre, and its amplitude grows in proportion to the distance on either side. The difference changes sign at the centre, so the phase jumps by 180°.
