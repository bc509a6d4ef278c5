title: Fuel ratings and injection systems
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: engine fuels and their injection
  right:
    - {text: A fuel of high cetane number has a short ignition delay., why: The cetane number measures ease of self-ignition.,
      tag: cetane}
    - {text: 'On the octane scale, normal heptane is rated zero.', why: Iso-octane is rated 100., tag: octane}
    - {text: A very volatile petrol is prone to vapour lock., why: It boils in a warm fuel line., tag: volatile}
    - {text: 'In a common-rail system, the injection pressure can be set independently of engine speed.', why: The rail stores
        fuel at a controlled pressure., tag: rail}
    - {text: Port injection sprays petrol upstream of the inlet valve., why: The mixture forms in the port., tag: port}
  wrong:
    - {text: A fuel of high octane number also has a high cetane number., why: One resists self-ignition and the other favours
        it., tag: cetane}
    - {text: The octane number measures the calorific value of a petrol., why: It measures resistance to knock., tag: octane}
    - {text: A petrol of low volatility makes cold starting easier., why: Too little of it evaporates., tag: volatile}
    - {text: 'In a common-rail system, each cylinder has its own high-pressure pump.', why: One pump feeds a shared rail.,
      tag: rail}
    - {text: Port injection needs a higher pressure than diesel injection., why: 'A few bar suffice, against hundreds or more.',
      tag: port}
solution: |
  A petrol engine needs a fuel that evaporates readily and resists self-ignition. A diesel engine needs one that
  ignites readily when sprayed into hot, compressed air.
