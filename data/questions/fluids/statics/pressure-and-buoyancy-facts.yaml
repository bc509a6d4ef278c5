title: Facts on pressure and buoyancy
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The pressure at a point in a fluid at rest is the same in all directions. This is:
    Pascal's law: A fluid at rest has no shear stress, so a tiny wedge balances only with equal pressure on all its faces, as Pascal's law states.
    Archimedes' principle: That gives the buoyant force.
    Torricelli's law: That gives the speed of a jet.
    Stokes' law: That gives the drag on a small sphere.
  Standard atmospheric pressure, expressed as a head of water, is about:
    10.3 m: 'The height is the pressure divided by the specific weight of water: 101.3 kPa over 9.81 kN/m³ gives 10.3 m.'
    0.76 m: That is the head of mercury, which is 13.6 times as dense as water.
    13.6 m: The figure 13.6 is the specific gravity of mercury, not a head.
    1.03 m: The figure 1.03 is the atmospheric pressure in kgf/cm², not its head in metres.
  The absolute pressure in a partial vacuum is:
    atmospheric minus vacuum pressure: A vacuum reading tells how far the pressure is below the atmosphere's, so subtracting it gives the pressure above absolute zero.
    atmospheric plus vacuum pressure: Only a positive gauge pressure is added.
    vacuum minus atmospheric pressure: That would be negative.
    equal to the vacuum pressure: Vacuum pressure is measured down from atmospheric, whereas absolute pressure is measured up from zero.
  A vertical rectangular gate of height $h$ has its top edge in the water surface. Its centre of pressure is at a depth of:
    $2h/3$: Pressure grows linearly from zero at the surface, forming a triangle. The resultant acts through its centroid, two-thirds of the way down.
    $h/2$: That is the centroid of the gate.
    $h/3$: That is its height above the bottom.
    $3h/4$: That holds for a triangle with its apex in the surface.
  The buoyant force on a body acts through the:
    centroid of the displaced liquid: The same pressures would hold up the liquid that the body displaces, so their resultant must pass through that liquid's centroid.
    centre of gravity of the body: The two coincide only in special cases.
    centroid of the waterline area: That is the centre of flotation.
    lowest point of the body: The force is the resultant of all the pressures.
  A simple piezometer tube cannot measure the pressure of:
    a gas: A piezometer shows pressure as the height of the fluid's own free surface. A gas forms none and would escape from the open tube.
    still water: Still water rises in the tube to its pressure head, so it can be measured.
    flowing water: A wall tapping gives its static head.
    a light oil: Any liquid can form a column.
  One limb of a manometer is inclined in order to:
    increase its sensitivity: A vertical rise $h$ moves the liquid $h/\sin\theta$ along a tube at $\theta$ to the horizontal, so a small pressure gives a long reading.
    measure higher pressures: The inclined limb has a small vertical range, so it suits only low pressures.
    remove capillary effects: Inclining the tube does not remove the meniscus; only a wider bore reduces capillary effects.
    damp out oscillations: That needs a restriction.
  A Bourdon gauge senses pressure by the:
    straightening of a curved tube: Pressure makes the tube's oval section rounder, which uncoils it slightly. A linkage turns that movement of the tip into a pointer's reading.
    rise of a column of mercury: That is a manometer.
    lifting of a weighted piston: That is a dead-weight tester.
    charge on a quartz crystal: That is a piezoelectric gauge.
  Raising the metacentric height of a ship makes its period of roll:
    shorter: A larger metacentric height gives a stronger righting moment, like a stiffer spring, so the period $2\pi k/\sqrt{g \cdot GM}$ falls.
    longer: The period varies as $1/\sqrt{GM}$, so a larger metacentric height shortens it.
    unchanged: The righting moment depends on it.
    infinite: That needs zero metacentric height.
  The free surface of a liquid in a cylinder that spins steadily about its vertical axis is a:
    paraboloid: The surface slope must be $\omega^2r/g$ to supply the centripetal force. Integrating gives the height $\omega^2r^2/(2g)$, a parabola turned about the axis.
    cone: A cone has a constant slope, but the slope $\omega^2r/g$ of the surface grows with the radius.
    hemisphere: The height varies as the square of the radius, which gives a parabola and not a circular arc.
    horizontal plane: That holds at rest.
