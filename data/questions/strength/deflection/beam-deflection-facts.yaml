title: Facts on the deflection of beams
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the tip deflection of a cantilever of length $L$ under an end load $W$?:
    $WL^3/3EI$: The moment at $x$ from the tip is $Wx$. The tip deflection is the integral of $Wx \cdot x/EI$ over the length, which is $WL^3/3EI$.
    $WL^3/8EI$: That holds if the load is spread evenly.
    $WL^3/48EI$: That is for a simply supported beam with a central load.
    $WL^2/2EI$: That is the slope.
  What is the central deflection of a simply supported beam of span $L$ under $w$ per unit length?:
    $5wL^4/384EI$: Integrating the moment $wx(L - x)/2$ twice, with no deflection at either support, gives $5wL^4/384EI$ at midspan.
    $wL^4/384EI$: That holds for fixed ends.
    $wL^4/8EI$: That holds for a cantilever.
    $wL^4/48EI$: That puts the whole load at the centre.
  A simply supported beam carries a central load. If both its ends are now fixed, by what factor is its deflection multiplied?:
    1/4: The fixing moments bend the beam back against the load, so the deflection falls from $WL^3/48EI$ to $WL^3/192EI$, a quarter as much.
    1/2: 'That is the factor for the maximum moment, which falls from $WL/4$ to $WL/8$.'
    1/5: That holds for a uniform load.
    1/8: 'The divisor rises from 48 to 192, not to 384.'
  The depth of a rectangular beam is doubled under the same load. By what factor is its deflection multiplied?:
    1/8: Deflection varies inversely as $I = bd^3/12$. Doubling the depth makes $I$ eight times as large, so the deflection is one-eighth.
    1/4: 'That is the factor for the bending stress, which varies as $1/d^2$.'
    1/2: That follows from doubling the width.
    1/16: That needs both sides doubled.
  What does $EI\,d^2y/dx^2$ give for a beam?:
    Bending moment: For small slopes $d^2y/dx^2$ is the curvature $1/R$, and the bending equation says that $M = EI/R$.
    Shear force: That needs the third derivative.
    Load intensity: That needs the fourth derivative.
    Slope: That is the first derivative.
  With what is a conjugate beam loaded?:
    The $M/EI$ diagram: Integrating a load twice gives moment, just as integrating $M/EI$ twice gives deflection. So under this load the conjugate beam's moment is the real deflection.
    The shear force diagram: That would only return the moment.
    The real loads reversed: 'They would give only the real moments reversed, not deflections.'
    The elastic curve: The elastic curve is the result; it appears as the moment diagram of the conjugate beam.
  Which method writes one moment equation for a whole beam with several point loads?:
    Macaulay's: Each load is written with a bracket $(x - a)$ that is ignored when negative, so one equation and two constants serve the whole beam.
    Rankine's: That concerns columns.
    Lamé's: That concerns thick cylinders.
    Dunkerley's: That estimates the lowest natural frequency of a shaft.
  What is the reaction of a level rigid prop at the tip of a cantilever of length $L$ under $w$ per unit length?:
    $3wL/8$: The prop must cancel the free tip deflection, so $RL^3/3EI = wL^4/8EI$, which gives $R = 3wL/8$.
    $5wL/8$: That is the reaction at the wall.
    $wL/2$: That is the reaction of a simply supported beam.
    $wL/4$: That force would cancel only two-thirds of the free deflection of the tip.
  Where is the slope maximum in a simply supported beam with a central load?:
    At the supports: By symmetry the slope is zero at midspan. The beam sags all along, so the slope keeps growing from there to each support.
    Under the load: It is zero there.
    At the quarter points: It is three-quarters of the peak there.
    At the third points: It is five-ninths of the peak there.
  Which theorem is used to find the support moments of a continuous beam?:
    Clapeyron's: Clapeyron's theorem of three moments links the moments at three successive supports by making the slope continuous over the middle one.
    Varignon's: It concerns the moment of a resultant.
    Lami's: It concerns three concurrent forces.
    Pappus's: It concerns solids of revolution.
