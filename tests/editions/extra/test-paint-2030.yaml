# An invented standard, with the kinds of row that the bundled ones lack.
format: 1
standard: test-paint
edition: 2030
name: {zh: 试验涂料, en: Test paint}
title: {zh: 试验涂料规范, en: Test paint specification}
designations: [T/TEST 0001-2030]
scope: &words {zh: 虚构, en: Invented}
variants:
  - {id: form, name: *words, options: [{id: liquid, name: {zh: 液体, en: Liquid}}, {id: powder, name: {zh: 粉末, en: Powder}}]}
requirements:
  - {id: 5.10, question: *words}
figures:
  - {id: output, name: {zh: 产量, en: Output}, unit: t, includes: *words, positive: true}
  - {id: solvent, name: {zh: 溶剂, en: Solvent}, unit: t, includes: *words}
indicators:
  - {id: solvent_use, name: *words, group: resource, unit: t/t, direction: "<", limit: 0.2, clause: A.1, formula: solvent / output, method: *words, stage: *words}
  - {id: free_of_asbestos, name: *words, group: product, kind: yes_no, clause: A.2, method: *words, stage: *words}
  - {id: benzene, name: *words, group: product, kind: not_detected, unit: mg/kg, detection_limit: 2, clause: A.3, method: *words, stage: *words}
  - id: voc
    name: *words
    group: product
    unit: [{when: {form: liquid}, value: g/L}, {when: {form: powder}, value: g/kg}]
    limit:
      - {when: {form: liquid}, value: 80}
      - {when: {form: powder}, value: 5}
    clause: A.4
    method: *words
    stage: *words
life_cycle:
  clause: B.1
  functional_unit: *words
  stages: [{id: raw_materials, name: {zh: 原料, en: Raw materials}}, {id: production, name: {zh: 生产, en: Production}}]
  cut_off: {clause: B.2, auxiliary: 1, waste: 1}
  categories:
    - {id: climate_change, name: *words, unit: kg CO₂ eq, factors: {CO2: 1, CH4: 28}}
report:
  clause: 6
  headings:
    basic: &heading {clause: 6.1, name: *words}
    conformity: *heading
    life_cycle: *heading
    object: *heading
    inventory: *heading
    impacts: *heading
    improvement: *heading
    conclusion: *heading
    annexes: *heading
  code: *words
  product_details: [model]
  tables: []
  annexes: []
