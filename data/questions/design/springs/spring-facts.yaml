title: Facts on springs
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The wire of a close-coiled helical spring under axial load is mainly in:
    Torsion: The axial load $W$ acts at the coil radius $D/2$ from every section of the wire, and so twists it with a torque $WD/2$.
    Bending: That is small at a small helix angle.
    Tension: The direct force along the wire is negligible.
    Compression: The spring shortens by twisting its wire.
  The spring index is the ratio of:
    Mean coil diameter to wire diameter: The index $C = D/d$ tells how tightly the wire is coiled. A small index means sharp curvature and a higher stress inside the coil.
    Free length to mean coil diameter: That is the slenderness.
    Axial load to axial deflection: That is the stiffness.
    Coil pitch to wire diameter: That shows the gap between coils.
  The Wahl factor allows for:
    Curvature and direct shear: The simple torsion formula treats the wire as straight and ignores direct shear. Both effects raise the stress on the inside of the coil.
    Buckling and end fixity: Those depend on slenderness.
    Surface finish and size: Those modify the endurance limit.
    Surge and resonance: Those depend on frequency.
  Two springs, each of stiffness $k$, joined in series have a stiffness of:
    $k/2$: Each spring carries the whole force and stretches by $F/k$. The total stretch is $2F/k$, so the stiffness is $k/2$.
    $2k$: 'Stiffnesses add when springs are in parallel; in series the deflections add.'
    $k$: 'This is the stiffness of one spring; two in series deflect twice as much under the same force.'
    $k/4$: 'This would need four times the deflection, but the deflection only doubles.'
  The leaves of a laminated spring are stressed mainly in:
    Bending: Each leaf is a thin beam clamped at the middle and loaded across its ends, so it carries the load by bending.
    Torsion: The load lies in the central plane of the leaves, so it does not twist them.
    Direct shear: It is small in a long thin leaf.
    Direct tension: The load is across the leaves.
  The initial gap between the full-length and graduated leaves of a spring is called the:
    Nip: The leaves are made with different curvatures, leaving a gap called the nip. Bolting it shut pre-stresses them so that their stresses are equal under load.
    Camber: That is the rise of the whole spring.
    Span: That is the distance between the eyes.
    Pitch: 'Pitch is the axial distance between adjacent turns of a helical spring.'
  A Belleville spring has the form of a:
    Coned disc: A Belleville spring is a dished washer. Flattening the cone takes a large force, so it carries a high load in little space.
    Flat spiral: That is a clock spring.
    Straight bar: That is a torsion bar.
    Conical helix: That is a conical coil spring.
  The length of a compression spring with all its coils touching is its:
    Solid length: With no gaps left the spring acts as a solid block, whose length is about the number of coils times the wire diameter.
    Free length: 'The free length is the length under no load, with the coils apart.'
    Fitted length: 'The fitted length is the length as installed, with gaps still between the coils.'
    Developed length: That is the length of the wire.
  Two concentric helical springs are wound with opposite hands in order to:
    Stop the coils interlocking: Coils of the same hand slope alike and could slip between each other. Coils of opposite hands cross, so they cannot.
    Raise their combined stiffness: The hand does not affect stiffness.
    Lower the stress in the wire: The hand does not affect stress.
    Equalise their free lengths: The hand does not affect length.
  Which spring stores the energy that drives a mechanical watch?:
    Flat spiral spring: Winding bends a long, thin strip tightly round an arbor, and it returns this energy as torque over many turns.
    Laminated leaf spring: It is used in suspensions.
    Helical tension spring: It gives a straight pull.
    Volute spring: It is used in buffers.
