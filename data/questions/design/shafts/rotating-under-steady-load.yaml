title: A rotating shaft under a steady transverse load
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  A uniform round steel shaft rotates at a steady speed in two self-aligning end bearings. At mid-span it carries a transverse
  load that is constant in magnitude and direction. Torque and the shaft's own weight are negligible.
statements:
  about: this shaft
  right:
    - {text: It should be designed against fatigue., why: Rotation makes the bending stress cyclic although the load is steady., tag: basis}
    - {text: The bending stress at a point on its surface is completely reversed., why: The point passes from the tension side to the compression side every half turn., tag: [cycle, mean]}
    - {text: The mean bending stress at a point on its surface is zero., why: The tensile and compressive peaks are equal., tag: mean}
    - {text: A surface fibre goes through one cycle of stress in each revolution., why: It passes once through the tension side and once through the compression side., tag: [count, cycle]}
    - {text: The amplitude of the bending stress is maximum at mid-span., why: The bending moment peaks under the load., tag: place}
    - {text: For unlimited life its stress amplitude must be below its endurance limit., why: 'With no mean stress, the corrected endurance limit is the governing strength.', tag: basis}
    - {text: Polishing its surface raises its fatigue strength., why: 'Fatigue cracks start at surface marks, which polishing removes.', tag: finish}
  wrong:
    - {text: 'A check of its static strength is enough, since the load is steady.', why: 'The load is steady, but each fibre turns through tension and compression.', tag: basis}
    - {text: The bending stress at a point on its surface stays constant as it turns., why: The point's distance from the neutral axis varies as a sine wave., tag: [cycle, mean]}
    - {text: The bending stress in a surface fibre varies between zero and a tensile peak., why: It swings between equal tensile and compressive peaks., tag: [cycle, mean]}
    - {text: A surface fibre goes through two cycles of stress in each revolution., why: One tensile and one compressive peak make a single cycle., tag: [count, cycle]}
    - {text: The amplitude of the bending stress is maximum at the bearings., why: The bending moment is zero at simple end supports., tag: place}
    - {text: Any stress amplitude below its yield strength gives it an unlimited life., why: The endurance limit of such a shaft lies well below its yield strength., tag: basis}
    - {text: Its fatigue strength is the same whether it is polished or rough-turned., why: A rough surface lowers the endurance limit., tag: finish}
solution: |
  The bending moment $M$ is fixed in direction while the shaft rotates, so a surface fibre has the completely reversed stress $\sigma = (32M/\pi d^3)\sin\omega t$. The shaft is therefore under fatigue loading.
