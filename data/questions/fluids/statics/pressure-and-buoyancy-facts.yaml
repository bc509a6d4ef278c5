title: Facts on pressure and buoyancy
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The pressure at a point in a fluid at rest is the same in all directions. This is:
    Pascal's law: There is no shear stress at rest.
    Archimedes' principle: That gives the buoyant force.
    Torricelli's law: That gives the speed of a jet.
    Stokes' law: That gives the drag on a small sphere.
  Standard atmospheric pressure equals a column of water about:
    10.3 m high: It is 101.3 kPa divided by 9.81 kN/m³.
    0.76 m high: That is the column of mercury.
    13.6 m high: 13.6 is the specific gravity of mercury.
    1.03 m high: That is ten times too small.
  The absolute pressure in a partial vacuum is:
    atmospheric minus vacuum pressure: Vacuum is measured down from the atmosphere.
    atmospheric plus vacuum pressure: Only a positive gauge pressure is added.
    vacuum minus atmospheric pressure: That would be negative.
    equal to the vacuum pressure: They have different zeros.
  A vertical rectangular gate of height $h$ has its top edge in the water surface. Its centre of pressure is at a depth of:
    $2h/3$: It is the centroid of the pressure triangle.
    $h/2$: That is the centroid of the gate.
    $h/3$: That is its height above the bottom.
    $3h/4$: That holds for a triangle with its apex in the surface.
  The buoyant force on a body acts through the:
    centroid of the displaced liquid: That point is the centre of buoyancy.
    centre of gravity of the body: The two coincide only in special cases.
    centroid of the waterline area: That is the centre of flotation.
    lowest point of the body: The force is the resultant of all the pressures.
  A simple piezometer tube cannot measure the pressure of:
    a gas: A gas forms no free surface in it.
    still water: It rises to its pressure head.
    flowing water: A wall tapping gives its static head.
    a light oil: Any liquid can form a column.
  One limb of a manometer is inclined in order to:
    increase its sensitivity: A small head gives a long reading.
    measure higher pressures: It suits low pressures.
    remove capillary effects: The meniscus remains.
    damp out oscillations: That needs a restriction.
  A Bourdon gauge senses pressure by the:
    straightening of a curved tube: The flattened tube uncoils under pressure.
    rise of a column of mercury: That is a manometer.
    lifting of a weighted piston: That is a dead-weight tester.
    charge on a quartz crystal: That is a piezoelectric gauge.
  Raising the metacentric height of a ship makes its period of roll:
    shorter: The period varies as $1/\sqrt{GM}$.
    longer: A stiffer ship rolls faster.
    unchanged: The righting moment depends on it.
    infinite: That needs zero metacentric height.
  The free surface of a liquid in a cylinder that spins steadily about its vertical axis is a:
    paraboloid: Its height is $\omega^2r^2/2g$.
    cone: The slope grows with the radius.
    hemisphere: The height varies as the square of the radius.
    horizontal plane: That holds at rest.
