title: Knock in petrol and diesel engines
exams: [ese, ssc, gate]
difficulty: easy
level: recall
statements:
  about: knock in internal-combustion engines
  right:
    - text: In a spark-ignition engine it is caused by auto-ignition of the end gas.
      why: The last part of the charge ignites before the flame reaches it.
      tag: cause
    - text: In a compression-ignition engine a long ignition delay promotes it.
      why: 'More fuel accumulates during a long delay and then burns at once, giving a very steep rise of pressure.'
      tag: [delay, cetane]
    - text: A higher compression ratio promotes it in a spark-ignition engine.
      why: The end gas becomes hotter and denser. It then auto-ignites more readily.
      tag: ratio
    - text: A higher cetane number reduces it in a compression-ignition engine.
      why: 'The fuel ignites after a shorter delay, so less of it accumulates before burning begins.'
      tag: cetane
    - text: Retarding the spark reduces it in a spark-ignition engine.
      why: 'With a later spark the peak pressure and temperature are lower, so the end gas is less likely to auto-ignite.'
      tag: spark
    - text: Warmer intake air reduces it in a compression-ignition engine.
      why: 'Warmer air shortens the ignition delay, so less fuel accumulates before burning begins.'
      tag: intake
  wrong:
    - text: In a spark-ignition engine it occurs at the very start of combustion.
      why: It occurs near the end, in the gas that burns last.
      tag: cause
    - text: In a compression-ignition engine a short ignition delay promotes it.
      why: 'A short delay lets little fuel accumulate, so burning starts smoothly.'
      tag: [delay, cetane]
    - text: A higher compression ratio promotes it in a compression-ignition engine.
      why: A higher compression ratio makes the air hotter, which shortens the ignition delay and reduces knock.
      tag: ratio
    - text: A higher octane number reduces it in a compression-ignition engine.
      why: A high-octane fuel resists auto-ignition, which lengthens the delay.
      tag: cetane
    - text: Advancing the spark reduces it in a spark-ignition engine.
      why: It raises the peak pressure and heats the end gas.
      tag: spark
    - text: Warmer intake air reduces it in a spark-ignition engine.
      why: A hotter end gas auto-ignites more readily.
      tag: intake
solution: >
  A petrol engine knocks when its end gas ignites too readily, and a diesel engine when its fuel ignites
  too late. So higher temperatures and pressures promote knock in the first and reduce it in the second.
