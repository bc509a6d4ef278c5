title: A key equally strong in shear and crushing
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
family: key-stresses
text: A sunk key has a width $w$ and a thickness $t$. Obtain the condition for it to be equally strong in shear and crushing, and state
  when a square key satisfies it.
points:
  - of:
      - text: The key shears over the area $wl$, so the torque is $T = wl\tau d/2$.
        terms: [area | wl, torque]
      - text: It crushes over half its thickness, so $T = (t/2)l\sigma_c d/2$.
        terms: [half | t/2]
      - text: Equating the two gives $w/t = \sigma_c/2\tau$.
        terms: [equating | w/t]
      - text: A square key meets this when the allowable crushing stress is twice the allowable shear stress.
        terms: [twice | double | two times]
solution: |
  Let the key have a length $l$, in a shaft of diameter $d$. The force on it acts at the shaft's surface, so each
  torque is an area times a stress times $d/2$.

  **Shear.** With an allowable shear stress $\tau$, the key shears between shaft and hub, over the area $wl$, so the torque is $T = wl\tau d/2$.

  **Crushing.** Only half of the thickness bears on the hub, so with an allowable crushing stress $\sigma_c$, $T = (t/2)l\sigma_c d/2$.

  Equating the two and cancelling $ld/2$ gives $w\tau = t\sigma_c/2$, or $w/t = \sigma_c/(2\tau)$. A square key has
  $w = t$, so the allowable crushing stress must be twice the allowable shear stress.
