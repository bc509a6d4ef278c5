title: Metacentre and the stability of a floating body
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: floating-stability
marks: 2
text: Define the metacentre of a floating body. Under what condition does the body float in stable
  equilibrium?
points:
  - of:
      - text: It is the point where, after a small tilt, the line of the buoyant force meets the
          original vertical axis (accept the point about which the tilted body oscillates).
        terms:
          - tilt | heel | angular | displaced | disturbed | rotated | inclined | tipped | rolls
          - meets | cuts | intersects | intersection | crosses | oscillates | swings
      - text: The metacentre must lie above the centre of gravity, so that the metacentric height is
          positive.
        terms:
          - above the centre | above its centre | above centre | above the CG | above CG | above G |
            higher than | below the metacentre | below M | positive | greater than zero | GM > 0
          - gravity | mass | CG | G | GM | metacentric height
solution: |
  When a floating body is given a small tilt, its centre of buoyancy shifts sideways. The
  **metacentre** $M$ is the point where the new line of the buoyant force meets the axis that was
  vertical before the tilt.

  The body is stable when $M$ lies above the centre of gravity $G$. The weight and the buoyant force
  then form a couple that rights it.
