title: Facts on riveted and welded joints
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A rivet is specified by the diameter of its:
    Shank: The shank fills the hole and carries the shear, so its diameter is the nominal size from which the head is proportioned.
    Head: The head is proportioned from the nominal size.
    Closed tail: 'The tail is upset into a second head during riveting, so its size is not a specified one.'
    Hole: 'The hole is drilled slightly larger than the nominal size, so that the rivet can enter.'
  The perpendicular distance between two adjacent rows of rivets is the:
    Back pitch: Pitch is measured along a row of rivets, whereas back pitch, or transverse pitch, is measured across from one row to the next.
    Diagonal pitch: That joins rivets of adjacent zig-zag rows.
    Margin: That is measured to the plate's edge.
    Pitch: That is measured along a row.
  The minimum distance usually kept from a rivet's centre to the edge of the plate, for a diameter $d$, is:
    $1.5d$: A rivet too near the edge tears or shears out the metal in front of it. A margin of $1.5d$ is the usual rule to prevent this.
    $0.5d$: The hole would touch the edge.
    $d$: 'This leaves only $0.5d$ of metal in front of the hole, which could split.'
    $3d$: 'About $3d$ is a usual pitch; the margin need be only half of that.'
  Unwin's formula gives the rivet diameter, for a plate thickness $t$ in mm, as:
    $6\sqrt t$: Unwin's rule, $d = 6\sqrt t$ in millimetres, comes from practice. It is used for plates over 8 mm, where equating shear and crushing gives too large a rivet.
    $2\sqrt t$: 'The constant is 6. With 2, a 16 mm plate would get only an 8 mm rivet, which would shear.'
    $6t$: 'The diameter varies as the square root of the thickness, not as the thickness itself.'
    $\sqrt{6t}$: The 6 is outside the root.
  The rivets are in double shear in a:
    Double-cover butt joint: The main plate lies between two covers, so each rivet must shear at two sections before the plate can pull out.
    Single-cover butt joint: 'Each main plate touches only one cover, so a rivet has one shear plane.'
    Double-riveted lap joint: Two rows do not make two shear planes.
    Single-riveted lap joint: 'The two plates meet at one face only, so a rivet has one shear plane.'
  The tearing efficiency of a riveted joint of pitch $p$ and hole diameter $d$ is:
    $1 - d/p$: In each pitch the hole leaves a width $p - d$ to carry the load. Dividing by the solid width $p$ gives $1 - d/p$.
    $d/p$: 'This is the fraction of the plate width removed by the holes, not the fraction that remains.'
    $1 - 2d/p$: 'This deducts two holes, but a pitch length contains two half holes, that is, one hole.'
    $p/(p + d)$: The pitch already includes the hole.
  Which type of rivet head is used where the surface of the plate must be flush?:
    Countersunk head: The conical head sits in a matching recess cut in the plate, so nothing stands above the surface.
    Snap head: A snap head is a nearly hemispherical dome that stands above the plate.
    Pan head: A pan head is a frustum of a cone that stands above the plate.
    Mushroom head: A mushroom head is a wide, low dome, which still stands above the plate.
  The throat of a flat fillet weld with equal legs $h$ is:
    $0.707h$: The throat is the shortest distance from the root to the face of the 45° triangle, which is $h\sin 45° = 0.707h$.
    $0.5h$: That uses the sine of 30°.
    $0.866h$: That uses the sine of 60°.
    $1.414h$: That is the width of the face.
  A parallel fillet weld is designed for:
    Shear stress: The load acts along the weld and tries to slide one plate past the other, which shears the throat, the weld's smallest section.
    Tensile stress: That governs a butt weld.
    Bending stress: A central load causes no bending.
    Crushing stress: No surfaces bear on each other.
  Which weld joins the edges of two plates that lie in one plane?:
    Butt weld: The plates butt against each other edge to edge, without overlap, and the weld metal fills the gap between them.
    Fillet weld: It joins surfaces at an angle.
    Plug weld: It joins overlapping plates through a hole.
    Spot weld: It joins overlapping sheets.
