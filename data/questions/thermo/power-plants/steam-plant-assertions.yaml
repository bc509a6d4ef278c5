title: Assertions and reasons on steam plant
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Regenerative feed heating raises the efficiency of a steam cycle.
    reason: It raises the mean temperature at which heat is supplied.
    answer: explains
    why: Bled steam does the low-temperature heating of the feed, so the boiler supplies heat at a higher mean temperature $T_m$. The efficiency, $1 - T_2/T_m$, therefore rises.
  - assertion: A condenser raises the work of a steam turbine.
    reason: A surface condenser keeps the condensate apart from the cooling water.
    answer: both-true
    why: A condenser raises the work because its vacuum lowers the back pressure and so increases the enthalpy drop. A jet condenser does so too, so keeping the two streams apart is not the cause.
  - assertion: A supercritical boiler needs no drum to separate steam from water.
    reason: The latent heat of water is greatest above the critical pressure.
    answer: reason-false
    why: The latent heat falls to zero at the critical pressure. Above it water changes into steam continuously, so there are no two phases for a drum to separate.
  - assertion: A chimney's natural draught is greater on a hot day, for the same gas temperature.
    reason: The draught arises from the difference in density of the air and the flue gas.
    answer: assertion-false
    why: The draught is $gH(\rho_a - \rho_g)$, so it does arise from the difference in density. On a hot day the density $\rho_a$ of the air is lower, so the draught is smaller.
  - assertion: Flue gas is not cooled below its acid dew point in an air preheater.
    reason: Condensed acid corrodes the heating surface.
    answer: explains
    why: Sulphur in the fuel forms sulphuric acid vapour. Below the acid dew point it condenses on the metal and corrodes it, so the gas is kept hotter than this.
  - assertion: Bleeding steam raises the work per kilogram of boiler steam.
    reason: Bled steam does not expand to the condenser pressure.
    answer: assertion-false
    why: Bled steam leaves before it has expanded to the condenser pressure, so the work per kilogram of boiler steam falls, although the efficiency rises.
