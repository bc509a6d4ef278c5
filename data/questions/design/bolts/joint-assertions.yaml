title: Assertions and reasons on joints and springs
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Turning down the shank of a bolt to its core diameter improves its resistance to shock.
    reason: A bolt that is stressed uniformly along its length stores more strain energy at a given peak stress.
    answer: explains
    why: With a reduced shank the whole length is as highly stressed as the thread, so the bolt absorbs more shock energy before the thread is overstressed.
  - assertion: A self-locking square-threaded screw has an efficiency below 50%.
    reason: A screw is self-locking when its helix angle exceeds the friction angle.
    answer: reason-false
    why: A screw is self-locking when the friction angle exceeds the helix angle, not the reverse. Its efficiency, $\tan\alpha/\tan(\alpha + \phi)$, is then below 50%.
  - assertion: Cutting a helical spring in half halves its stiffness.
    reason: The deflection of a helical spring under a given load is proportional to its number of active coils.
    answer: assertion-false
    why: Half the coils give half the deflection, so the stiffness doubles.
  - assertion: A fillet weld is designed on its throat area.
    reason: Welding leaves residual stresses in the joint.
    answer: both-true
    why: A fillet weld is designed on its throat because that is its minimum section, where it fails. Residual stresses do exist, but have no bearing on this choice.
  - assertion: A keyway lowers the fatigue strength of a shaft.
    reason: The corners of a keyway concentrate stress.
    answer: explains
    why: The local stress at the corners of a keyway is well above the nominal stress, so a fatigue crack starts there at a lower load than in a plain shaft.
  - assertion: The inner side of the coil of a helical spring is the most highly stressed.
    reason: The wire of a close-coiled compression spring is loaded mainly in bending.
    answer: reason-false
    why: The wire is mainly in torsion; curvature and direct shear add on the inner side.
