title: Match measuring instruments with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each instrument with what it measures and how.
pairs:
  headings: [Instrument, Measurement]
  of:
    - [Autocollimator, 'Small tilts, from a reflected parallel beam', 'A tilt of the reflector turns the returning beam through twice the angle, which shifts the image.']
    - [Pneumatic comparator, 'Bore size, from the back pressure of a jet', The back pressure depends on the gap between the jet and the wall of the bore.]
    - [Stylus profilometer, 'Roughness, from a traced diamond tip', 'The fine tip follows the peaks and valleys, and its movement is amplified and recorded.']
    - [Toolmaker's microscope, 'Thread form, from a magnified outline', The magnified profile is set against cross-lines to measure the pitch and flank angle.]
    - [Coordinate measuring machine, 'Hole positions, from probed points in space', 'The probe records the coordinates of points, from which centres and distances are computed.']
    - [Optical flat, 'Flatness, from interference fringes', 'Each fringe is a contour of the air gap, so a flat surface gives straight, equally spaced fringes.']
