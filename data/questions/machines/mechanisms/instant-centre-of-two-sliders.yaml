title: Instantaneous centres of a double-slider chain
exams: [gate, ese]
difficulty: medium
level: direct
text: >
  In the mechanism shown, blocks 2 and 4 slide on the frame 1 along two lines that meet at right
  angles at O. Link 3 is pinned to the blocks at A and B.
figure: machines.mechanisms.perpendicular_sliders
pools:
  - prompt: The instantaneous centre of link 2 relative to link 4 lies
    level: multi-step
    right: [at infinity]
    wrong:
      - {text: at O, why: 'Neither block turns, so neither can turn about a finite point relative to the other.'}
      - {text: at A, why: 'A is $I_{23}$, the centre of links 2 and 3.'}
      - {text: at B, why: 'B is $I_{34}$, the centre of links 3 and 4.'}
      - {text: at the midpoint of AB, why: 'It is on the line AB, but must also be in line with $I_{12}$ and $I_{14}$, which are at infinity.'}
      - {text: where the normals to the guides at A and B meet, why: 'That is $I_{13}$, the centre of link 3 relative to the frame.'}
    solution: |
      A link on a straight guide has its centre relative to the frame at infinity, so $I_{12}$ and $I_{14}$ are at infinity.
      By Kennedy's theorem $I_{24}$ is in line with them, so it too is at infinity.
      Neither block turns, and their relative motion is a translation.
  - prompt: The instantaneous centre of link 3 relative to the frame lies
    right: [where the normals to the guides at A and B meet]
    wrong:
      - {text: 'at O, where the lines of the two guides meet', why: 'The centre lies on the normals to the paths of A and B, not on the paths.'}
      - {text: 'at infinity, in a direction at right angles to AB', why: 'A and B move in different directions, so link 3 is turning.'}
      - {text: at the midpoint of AB, why: 'The midpoint is not at rest; it moves on a circle about O.'}
      - {text: at the foot of the perpendicular from O to AB, why: 'A and B would then move at right angles to AB, not along their guides.'}
      - {text: at the pin A, why: 'A is $I_{23}$, and it moves relative to the frame.'}
    solution: |
      The instantaneous centre of a link lies on the normal to the velocity of each of its points. A and B move along
      their guides, so $I_{13}$ is where the normals to the guides at A and B meet.
  - prompt: The instantaneous centre of link 2 relative to the frame lies
    right: ['at infinity, in a direction at right angles to OA']
    wrong:
      - {text: 'at infinity, in the direction of OA', why: 'The centre lies on the normal to the path, not on the path.'}
      - {text: 'at infinity, in a direction at right angles to AB', why: 'Block 2 slides along OA, not along AB.'}
      - {text: 'at O, where the lines of the two guides meet', why: 'Block 2 does not turn, so its centre is not a finite point.'}
      - {text: at the pin A, why: 'A is $I_{23}$, and it moves relative to the frame.'}
      - {text: where the normals to the guides at A and B meet, why: 'That is $I_{13}$, the centre of link 3 relative to the frame.'}
    solution: >
      Block 2 slides along OA without rotating. A translation is a rotation about a point infinitely far away on the
      normal to the path, so $I_{12}$ is at infinity, at right angles to OA.
  - prompt: The instantaneous centre of link 3 relative to link 4 lies
    right: [at the pin B]
    wrong:
      - {text: at the pin A, why: 'A is $I_{23}$, the centre of links 2 and 3.'}
      - {text: at O, why: 'Links 3 and 4 are pinned together, and turn relative to each other about that pin.'}
      - {text: at infinity, why: 'Link 3 turns and link 4 does not, so their relative motion is not a translation.'}
      - {text: at the midpoint of AB, why: The midpoint moves on a circle about B as seen from link 4.}
      - {text: where the normals to the guides at A and B meet, why: 'That is $I_{13}$, the centre of link 3 relative to the frame.'}
    solution: >
      The instantaneous centre of two links is the point that has the same velocity on both. Links 3 and 4 are
      joined by the pin B, which moves with both of them, so B is their instantaneous centre.
  - prompt: As the blocks slide, the instantaneous centre of link 3 relative to the frame traces, on the frame, part of
    level: multi-step
    right: [a circle with centre O and radius AB]
    wrong:
      - {text: a circle with centre O and radius AB/2, why: That is the path of the midpoint of AB.}
      - {text: a circle with AB as a diameter, why: 'That is the curve traced on link 3, not on the frame.'}
      - {text: an ellipse with unequal axes along the guides, why: 'Points of AB trace such ellipses, but the centre keeps one distance from O.'}
      - {text: a straight line that bisects the angle AOB, why: The centre is on that line only when OA equals OB.}
      - {text: a hyperbola with the guides as asymptotes, why: 'It is $OA^2 + OB^2$ that stays constant, not $OA \cdot OB$.'}
    solution: |
      A and B move along the guides, so the centre $I_{13}$ is where the normals at A and B meet. It therefore completes a
      rectangle with A, O and B. The diagonals of a rectangle are equal, so its distance from O equals AB in every
      position, and it traces a circle with centre O and radius AB.
