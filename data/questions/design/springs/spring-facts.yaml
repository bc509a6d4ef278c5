title: Facts on springs
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The wire of a close-coiled helical spring under axial load is mainly in:
    Torsion: The load acts at the coil radius from the wire.
    Bending: That is small at a small helix angle.
    Tension: The direct force along the wire is negligible.
    Compression: The spring shortens by twisting its wire.
  The spring index is the ratio of:
    Mean coil diameter to wire diameter: It measures how tightly the wire is coiled.
    Free length to mean coil diameter: That is the slenderness.
    Axial load to axial deflection: That is the stiffness.
    Coil pitch to wire diameter: That shows the gap between coils.
  The Wahl factor allows for:
    Curvature and direct shear: Both raise the stress inside the coil.
    Buckling and end fixity: Those depend on slenderness.
    Surface finish and size: Those modify the endurance limit.
    Surge and resonance: Those depend on frequency.
  Two springs, each of stiffness $k$, joined in series have a stiffness of:
    $k/2$: Their deflections add.
    $2k$: That is in parallel.
    $k$: Two springs deflect more than one.
    $k/4$: The deflection only doubles.
  The leaves of a laminated spring are stressed mainly in:
    Bending: Each leaf is a beam.
    Torsion: They are not twisted.
    Direct shear: It is small in a long thin leaf.
    Direct tension: The load is across the leaves.
  The initial gap between the full-length and graduated leaves of a spring is called the:
    Nip: Closing it evens out the stresses.
    Camber: That is the rise of the whole spring.
    Span: That is the distance between the eyes.
    Pitch: That belongs to a coil spring.
  A Belleville spring has the form of a:
    Coned disc: It carries a high load in a short space.
    Flat spiral: That is a clock spring.
    Straight bar: That is a torsion bar.
    Conical helix: That is a conical coil spring.
  The length of a compression spring with all its coils touching is its:
    Solid length: It can shorten no further.
    Free length: That is with no load.
    Fitted length: That is as installed.
    Developed length: That is the length of the wire.
  Two concentric helical springs are wound with opposite hands in order to:
    Stop the coils interlocking: Coils of one hand could slip between each other.
    Raise their combined stiffness: The hand does not affect stiffness.
    Lower the stress in the wire: The hand does not affect stress.
    Equalise their free lengths: The hand does not affect length.
  Which spring stores the energy that drives a mechanical watch?:
    Flat spiral spring: It is wound up about an arbor.
    Laminated leaf spring: It is used in suspensions.
    Helical tension spring: It gives a straight pull.
    Volute spring: It is used in buffers.
