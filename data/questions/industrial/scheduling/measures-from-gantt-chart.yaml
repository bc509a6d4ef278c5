title: Utilisation and jobs in the shop from a Gantt chart
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  first: {from: 1, to: 4, step: 1, length: 3, exact: true}
  second: {from: 2, to: 4, step: 1, length: 3, exact: true}
  third: {from: 1, to: 4, step: 1, length: 3, exact: true}
let:
  first_ends: cumsum(first)
  middle: max(first[0] + second[0], first_ends[1]) + second[1]
  second_ends: '[first[0] + second[0], middle, max(middle, first_ends[2]) + second[2]]'
  later: max(second_ends[0] + third[0], middle) + third[1]
  third_ends: '[second_ends[0] + third[0], later, max(later, second_ends[2]) + third[2]]'
  busy: sum(first + second + third)
  utilisation: {formula: 'busy / (3 * third_ends[2])', unit: '%'}
  jobs: sum(third_ends) / third_ends[2]
  loads: '[sum(first), sum(second), sum(third)]'
figure: industrial.shop_charts.gantt
unprinted: [first, second, third]
forms: [mcq, nat]
text: |
  Jobs A, B and C all enter a shop at time zero, and each leaves when it is finished on machine M3. The Gantt chart shows their schedule.
ask:
  utilisation:
    prompt: The average utilisation of the three machines over the makespan
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: 1 - utilisation
        why: 'This is the percentage of idle time, not of busy time.'
      - value: utilisation / 3
        why: The busy time was divided by the number of machines twice.
      - value: busy / (first_ends[2] + second_ends[2] + third_ends[2])
        why: Each machine is available for the whole makespan, not only until its last job.
      - value: sum(third) / third_ends[2]
        why: That is the utilisation of M3 alone.
      - value: sum(second) / third_ends[2]
        why: That is the utilisation of M2 alone.
  jobs:
    prompt: The average number of jobs in the shop over the makespan
    decimals: 2
    slips:
      - value: busy / third_ends[2]
        why: 'Only the processing times were counted, but waiting jobs are also in the shop.'
      - value: '3'
        why: Jobs leave as they finish, so not all three are present throughout.
      - value: jobs / 3
        why: The total flow time, not the mean, is divided by the makespan.
      - value: sum(first_ends) / third_ends[2]
        why: A job stays in the shop until it leaves M3, not M1.
solution: |
  The jobs leave M3 at {{ third_ends }} hours, and the last of these is the makespan.
  ---
  From the chart, M1, M2 and M3 are busy for ${{ loads[0] }} + {{ loads[1] }} + {{ loads[2] }} = {{ busy }}$ machine-hours in all. The utilisation is this busy time divided by the time available on three machines: ${{ busy }}/(3 \times {{ third_ends[2] }}) = {{ utilisation }}$.
  ---
  Each job is in the shop from time zero until it leaves M3. The average number of jobs is the sum of these flow times divided by the makespan: $({{ third_ends[0] }} + {{ third_ends[1] }} + {{ third_ends[2] }})/{{ third_ends[2] }} = {{ jobs }}$.
examples:
  - source: The schedule simulated, and the jobs counted hour by hour.
    givens:
      first: [2, 3, 1]
      second: [3, 2, 4]
      third: [1, 4, 2]
    answers: {utilisation: 56.4103 %, jobs: 2.30769}
