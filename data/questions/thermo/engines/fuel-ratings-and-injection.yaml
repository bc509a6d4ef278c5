title: Fuel ratings and injection systems
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: engine fuels and their injection
  right:
    - {text: A fuel of high cetane number has a short ignition delay., why: 'The cetane number measures the ease of self-ignition, so the higher it is, the sooner the fuel ignites after injection.',
      tag: cetane}
    - {text: 'On the octane scale, normal heptane is rated zero.', why: 'Normal heptane knocks very readily and is rated 0, while iso-octane resists knock and is rated 100.', tag: octane}
    - {text: A very volatile petrol is prone to vapour lock., why: 'A very volatile petrol boils in a warm fuel line, and the vapour interrupts the flow of liquid.', tag: volatile}
    - {text: 'In a common-rail system, the injection pressure can be set independently of engine speed.', why: 'The rail stores fuel at a pressure set by a control valve, so it does not depend on the speed of the pump.', tag: rail}
    - {text: Port injection sprays petrol upstream of the inlet valve., why: 'The injector is in the intake port, so the mixture forms before it passes the inlet valve.', tag: port}
  wrong:
    - {text: A fuel of high octane number also has a high cetane number., why: 'A high octane number means resistance to self-ignition, and a high cetane number ease of it, so the two vary oppositely.', tag: cetane}
    - {text: The octane number measures the calorific value of a petrol., why: The octane number measures resistance to knock; petrols of different ratings have nearly the same calorific value., tag: octane}
    - {text: A petrol of low volatility makes cold starting easier., why: 'Too little of such a petrol evaporates in a cold engine to form an ignitable mixture, so starting is harder.', tag: volatile}
    - {text: 'In a common-rail system, each cylinder has its own high-pressure pump.', why: 'A single high-pressure pump feeds the common rail, which supplies all the injectors.',
      tag: rail}
    - {text: Port injection needs a higher pressure than diesel injection., why: Port injection sprays into low-pressure air and needs only a few bar; diesel injection needs hundreds of bar or more.,
      tag: port}
