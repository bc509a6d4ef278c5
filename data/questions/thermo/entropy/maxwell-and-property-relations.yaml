title: Maxwell and other property relations
exams: [gate, ese, rpsc]
difficulty: medium
level: recall
text: >
  In what follows, $u$, $h$, $s$ and $v$ are the specific internal energy, enthalpy, entropy and volume
  of a pure substance, and $g = h - Ts$.
statements:
  about: the property relations of a simple compressible substance
  right:
    - text: $(\partial s/\partial v)_T = (\partial p/\partial T)_v$
      why: It follows from the exact differential $d(u - Ts) = -s\,dT - p\,dv$.
      tag: helmholtz
    - text: $(\partial s/\partial p)_T = -(\partial v/\partial T)_p$
      why: It follows from the exact differential $dg = -s\,dT + v\,dp$.
      tag: gibbs
    - text: $(\partial T/\partial v)_s = -(\partial p/\partial s)_v$
      why: It follows from the exact differential $du = T\,ds - p\,dv$.
      tag: energy
    - text: $(\partial T/\partial p)_s = (\partial v/\partial s)_p$
      why: It follows from the exact differential $dh = T\,ds + v\,dp$.
      tag: enthalpy
    - text: $(\partial h/\partial s)_p = T$
      why: At constant pressure, $dh = T\,ds + v\,dp$ becomes $dh = T\,ds$.
      tag: mollier
    - text: $(\partial g/\partial p)_T = v$
      why: At constant temperature, $dg = -s\,dT + v\,dp$ becomes $dg = v\,dp$.
      tag: slope
    - text: Along the saturation line, $dp/dT = h_{fg}/(T v_{fg})$.
      why: This is the Clapeyron equation, $dp/dT = s_{fg}/v_{fg}$ with $s_{fg} = h_{fg}/T$.
      tag: clapeyron
    - text: For an ideal gas, $(\partial T/\partial p)_h = 0$.
      why: Its enthalpy depends on temperature alone, so its Joule–Thomson coefficient is zero.
      tag: throttle
  wrong:
    - text: $(\partial s/\partial v)_T = -(\partial p/\partial T)_v$
      why: Both terms of $d(u - Ts) = -s\,dT - p\,dv$ have the same sign, so there is no minus sign.
      tag: helmholtz
    - text: $(\partial s/\partial p)_T = (\partial v/\partial T)_p$
      why: The terms of $dg = -s\,dT + v\,dp$ have opposite signs, so a minus sign is needed.
      tag: gibbs
    - text: $(\partial T/\partial v)_s = (\partial p/\partial s)_v$
      why: The terms of $du = T\,ds - p\,dv$ have opposite signs, so a minus sign is needed.
      tag: energy
    - text: $(\partial T/\partial p)_s = -(\partial v/\partial s)_p$
      why: Both terms of $dh = T\,ds + v\,dp$ have the same sign, so there is no minus sign.
      tag: enthalpy
    - text: $(\partial u/\partial v)_s = p$
      why: From $du = T\,ds - p\,dv$, this derivative is $-p$.
      tag: pressure
    - text: $(\partial g/\partial T)_p = s$
      why: From $dg = -s\,dT + v\,dp$, this derivative is $-s$.
      tag: slope
    - text: Along the saturation line, $dp/dT = T v_{fg}/h_{fg}$.
      why: That is $dT/dp$; the Clapeyron equation is $dp/dT = h_{fg}/(T v_{fg})$.
      tag: clapeyron
    - text: For an ideal gas, $(\partial T/\partial p)_h > 0$.
      why: Its enthalpy depends on temperature alone, so throttling does not change its temperature.
      tag: throttle
solution: |
  Each property relation is an exact differential, $dz = M\,dx + N\,dy$. Hence $M = (\partial z/\partial x)_y$, $N = (\partial z/\partial y)_x$ and $(\partial M/\partial y)_x = (\partial N/\partial x)_y$.
