title: Routing and dispatching
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Distinguish routing from dispatching as functions of production planning and control.
points:
  - of:
      - text: 'Routing fixes the path of the work: the operations, their sequence and the machines.'
        terms:
          - path | sequence | order of operations | order of the operations | what order |
            which machines
          - operation | machine | material | work | job | product | part | process
      - text: Dispatching releases the orders and instructions that start the work.
        terms:
          - release | issue | authorise | authorisation | gives orders | instructions | initiates |
            start the work | start work | start production | into action | in motion
          - order | instruction | card | work | production | job | plan
solution: |
  **Routing** is a planning function. It fixes the path that a job follows through the shop: the
  operations, their sequence and the machine for each.

  **Dispatching** puts the plan into action. It releases the work orders, drawings, materials and
  tools, and so authorises the shop to start each job.
