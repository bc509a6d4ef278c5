title: Open-loop and closed-loop control
exams: [ese, gate]
difficulty: easy
level: recall
text: A plant may be run in open loop, or in a closed loop with negative feedback.
statements:
  about: these two kinds of control
  right:
    - text: A closed-loop controller acts on the difference between the set point and the measured output.
      why: The measured output is fed back and subtracted from the set point, and this error drives the controller.
      tag: error
    - text: In open loop, the control action does not depend on the measured output.
      why: There is no path from the output back to the controller.
      tag: [open, disturbance]
    - text: Closing the loop can make a stable plant unstable.
      why: With enough gain and phase lag, the correction reinforces the error.
      tag: stability
    - text: A high loop gain makes the output less sensitive to changes in the plant's gain.
      why: The sensitivity to the plant gain $G$ is $1/(1 + GH)$, which falls as the loop gain $GH$ rises.
      tag: sensitivity
    - text: A toaster that is switched off by a timer works in open loop.
      why: Nothing measures how brown the bread is.
      tag: timer
    - text: A room heater that is switched by a thermostat works in closed loop.
      why: The measured room temperature decides whether it heats.
      tag: thermostat
    - text: With a forward path $G$ and a feedback path $H$, the closed-loop transfer function is $G/(1 + GH)$.
      why: The output $C$ for an input $R$ is $C = G(R - HC)$, so $C(1 + GH) = GR$.
      tag: transfer
  wrong:
    - text: A closed-loop controller acts on the sum of the set point and the measured output.
      why: With negative feedback the measured output is subtracted from the set point.
      tag: error
    - text: In open loop, the controller corrects for a disturbance once it shows in the output.
      why: An open-loop controller does not measure the output, so it cannot detect the disturbance.
      tag: [disturbance, open]
    - text: A plant that is stable in open loop is sure to stay stable when the loop is closed.
      why: Too much gain or delay can make the closed loop unstable.
      tag: stability
    - text: A high loop gain makes the output more sensitive to changes in the plant's gain.
      why: The sensitivity $1/(1 + GH)$ falls as the loop gain rises.
      tag: sensitivity
    - text: Traffic lights that change at fixed intervals work in closed loop.
      why: They do not measure the traffic, so the loop is open.
      tag: timer
    - text: A cistern that is filled through a float valve works in open loop.
      why: The float senses the level and closes the valve, which is feedback.
      tag: thermostat
    - text: With a forward path $G$ and a feedback path $H$, the closed-loop transfer function is $G/(1 - GH)$.
      why: That is for positive feedback; negative feedback gives $G/(1 + GH)$.
      tag: transfer
