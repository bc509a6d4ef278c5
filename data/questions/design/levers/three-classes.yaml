title: The three classes of lever
exams: [diploma]
difficulty: easy
level: recall
text: How are levers classified? Sketch each class, comment on its mechanical advantage and give an example of it.
points:
  - heading: Classes
    of:
      - text: 'First: the fulcrum is between the load and the effort, as in a rocker arm. The advantage may be above, equal to or below 1.'
        terms: [first | 1st | class 1 | class I, fulcrum | pivot, rocker | pump | seesaw | see-saw | scissors | crowbar | pliers | balance | bell crank]
      - text: 'Second: the load is between the fulcrum and the effort, as in a lever safety valve. The advantage is above 1.'
        terms: [second | 2nd | class 2 | class II, load, valve | wheelbarrow | nutcracker | opener]
      - text: 'Third: the effort is between the fulcrum and the load, as in tongs. The advantage is below 1.'
        terms: [third | 3rd | class 3 | class III, effort, tongs | treadle | forceps | forearm | tweezers | fishing rod]
  - heading: Sketch
    sketch: true
    of: ['Each lever, with its fulcrum, load and effort marked.']
solution: |
  Levers are classed by which of the fulcrum F, load $W$ and effort $P$ lies between the other two. The mechanical
  advantage is $W/P$, which equals the effort arm over the load arm.

  | Class | In the middle | Mechanical advantage | Examples |
  |---|---|---|---|
  | First | Fulcrum | Above, equal to or below 1 | Rocker arm, handle of a hand pump |
  | Second | Load | Above 1 | Lever safety valve, wheelbarrow |
  | Third | Effort | Below 1 | Tongs, treadle of a sewing machine |
solution_figure: design.levers.three_classes
