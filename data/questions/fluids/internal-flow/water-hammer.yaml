title: Water hammer in a pipeline
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: water-hammer
marks: 2
text: What is meant by water hammer in a pipeline? Suggest one way of protecting the pipe from it.
points:
  - of:
      - text: It is the sharp rise of pressure, travelling as a wave, when the flow is stopped
          suddenly.
        terms:
          - pressure | shock wave
          - rise | increase | high | surge | wave | spike | jump | shock
          - sudden | rapid | quick | abrupt | instantly | instantaneous | fast
          - close | closure | shut | shutting | stop | stopped | stoppage | halt | to rest |
            velocity | momentum
  - heading: Protection
    take: 1
    of:
      - text: Closing the valve slowly
        terms:
          - slowly | gradual | gently | closing time | closure time
          - valve | close | closure | shut
      - text: A surge tank or an air vessel
        terms:
          - surge tank | surge chamber | surge shaft | surge vessel | air vessel | air chamber |
            air cushion | accumulator | arrester | standpipe
      - text: A relief or bypass valve
        terms:
          - relief | bypass | safety valve
solution: |
  When the flow in a long pipe is stopped suddenly, as by closing a valve, the momentum of the
  liquid is destroyed and its pressure rises sharply. The rise travels up and down the pipe as a
  wave, which causes a knocking sound and may burst the pipe. This is **water hammer**.

  The pipe is protected by closing the valve slowly, or by fitting a surge tank or a relief valve.
