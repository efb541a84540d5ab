format: 1
standard: molten-salt
edition: 2021
name: {zh: 熔盐（硝基型）, en: Molten salt (nitro type)}
aliases: [熔盐, 硝基型熔盐, 硝基熔盐]
title:
  zh: 绿色设计产品评价技术规范 熔盐（硝基型）
  en: Technical specification for green-design product assessment — Molten salt (nitro type)
designations: [T/CPCIF 0109-2021, T/CISIA 0002-2021]
scope:
  zh: 把硝酸钾、硝酸钠提纯后混配而成的熔盐。
  en: Molten salt blended from purified potassium nitrate and sodium nitrate.

# Clause 5.1
requirements:
  - id: 5.1.1
    question:
      zh: 排放是否同时满足 GB 8978、GB 14554、GB 31573、GB 16297 四项标准？
      en: Do emissions meet all of GB 8978, GB 14554, GB 31573 and GB 16297?
    statement:
      zh: 排放同时满足 GB 8978、GB 14554、GB 31573、GB 16297。
      en: Emissions meet all of GB 8978, GB 14554, GB 31573 and GB 16297.
  - id: 5.1.2
    question:
      zh: 最近三年，“较大”或更高等级的安全事故、突发环境事件是否均为零？
      en: Were the last three years free of safety accidents and environmental emergencies graded “relatively large” or worse?
    statement:
      zh: 最近三年内，没有“较大”或更高等级的安全事故和突发环境事件。
      en: The last three years are free of safety accidents and environmental emergencies graded “relatively large” or worse.
  - id: 5.1.3
    question:
      zh: 在质量、安全、职业卫生、节能降耗和综合利用各方面，是否都满足适用的国家及行业标准？
      en: Are the national and industry standards met for quality, safety, occupational hygiene, saving energy and materials, and resource use?
    statement:
      zh: 质量、安全、职业卫生、节能降耗和综合利用各方面，均满足适用的国家及行业标准。
      en: The national and industry standards are met for quality, safety, occupational hygiene, saving energy and materials, and resource use.
  - id: 5.1.4
    question:
      zh: 所用工艺是否为国家鼓励的先进、绿色工艺？
      en: Is the process an advanced, green one that the state encourages?
    statement:
      zh: 所用工艺是国家鼓励的先进、绿色工艺；清洁生产审核为鼓励开展。
      en: The process is an advanced, green one that the state encourages. Cleaner-production audits are encouraged.
    note:
      zh: 本条关于清洁生产审核的内容只是鼓励，不影响回答。
      en: The clause's cleaner-production audit is only encouraged and does not affect the answer.
  - id: 5.1.5
    question:
      zh: 是否持有排污许可证并照证排放，且总量未超出国家和地方的指标？
      en: Does the plant hold a discharge permit and keep to it, with total loads inside national and local quotas?
    statement:
      zh: 持有排污许可证并照证排放，总量不超出国家和地方的指标。
      en: The plant holds a discharge permit and keeps to it, with total loads inside national and local quotas.
  - id: 5.1.6
    question:
      zh: 危险废物是否全部由有资质的单位接收处理？
      en: Does all hazardous waste go to licensed handlers?
    statement:
      zh: 危险废物全部由有资质的单位接收处理；一般固体废物可交其他单位回收或处置。
      en: All hazardous waste goes to licensed handlers. Other solid waste may go to others for recovery or disposal.
    note:
      zh: 一般固体废物可以交给其他单位回收或处置。
      en: General solid waste may go to other firms for recycling or disposal.
  - id: 5.1.7
    question:
      zh: 厂界噪声是否在 GB 12348 及当地标准的限值之内？
      en: Is boundary noise within GB 12348 and local limits?
    statement:
      zh: 厂界噪声在 GB 12348 及当地标准的限值之内。
      en: Boundary noise is within GB 12348 and local limits.
  - id: 5.1.8
    question:
      zh: 质量（GB/T 19001）、环境（GB/T 24001）、职业健康安全（GB/T 45001）、能源（GB/T 23331）四个管理体系是否都在运行？
      en: Are all four management systems running, for quality (GB/T 19001), environment (GB/T 24001), occupational health and safety (GB/T 45001) and energy (GB/T 23331)?
    statement:
      zh: 运行质量（GB/T 19001）、环境（GB/T 24001）、职业健康安全（GB/T 45001）、能源（GB/T 23331）四个管理体系。
      en: Four management systems are running, for quality (GB/T 19001), environment (GB/T 24001), occupational health and safety (GB/T 45001) and energy (GB/T 23331).
  - id: 5.1.9
    question:
      zh: 能源计量是否满足 GB 17167，环保法规和标准要求的污染物检测设备是否齐备？
      en: Does energy metering meet GB 17167, and is the pollutant monitoring equipment that environmental rules call for in place?
    statement:
      zh: 能源计量满足 GB 17167，环保法规和标准要求的污染物检测设备齐备。
      en: Energy metering meets GB 17167, and the pollutant monitoring equipment that environmental rules call for is in place.
  - id: 5.1.10
    question:
      zh: 环境信息是否已依《企业事业单位环境信息公开办法》对外公布？
      en: Does the company publish its environmental information under the disclosure measures for enterprises?
    statement:
      zh: 环境信息依《企业事业单位环境信息公开办法》对外公布。
      en: The company publishes its environmental information under the disclosure measures for enterprises.
  - id: 5.1.11
    question:
      zh: 企业是否不在严重违法失信名单之上？（不在名单上答“是”）
      en: Is the company absent from the list of seriously unlawful and dishonest enterprises?
    statement:
      zh: 企业不在严重违法失信名单之上。
      en: The company is not on the list of seriously unlawful and dishonest enterprises.

# Yearly totals for the formulas of Annex A
figures:
  - id: output
    name: {zh: 产量, en: Output}
    unit: t
    positive: true
    includes: {zh: 全年产出的全部熔盐。, en: All molten salt made in the year.}
  - id: fresh_water
    name: {zh: 新鲜水, en: Fresh water}
    substance: water
    without: [domestic_water]
    unit: t
    water: true
    includes: {zh: 全年为生产取用的水。, en: Water drawn for production in the year.}
    excludes: {zh: 重复利用水。, en: Reused water.}
  - id: reused_water
    name: {zh: 重复利用水, en: Reused water}
    unit: t
    water: true
    includes: {zh: 生产中循环或再次使用的水。, en: Water recirculated or used again in production.}
    excludes: {zh: 补充的新鲜水。, en: Fresh make-up water.}
  - id: potassium_nitrate
    name: {zh: 硝酸钾, en: Potassium nitrate}
    substance: potassium_nitrate
    unit: t
    raw_material: true
    includes:
      zh: 全年投入的农业级硝酸钾，按提纯前计。
      en: Agricultural-grade potassium nitrate fed in the year, before purification.
  - id: sodium_nitrate
    name: {zh: 硝酸钠, en: Sodium nitrate}
    substance: sodium_nitrate
    unit: t
    raw_material: true
    includes:
      zh: 全年投入的工业级硝酸钠，按提纯前计。
      en: Industrial-grade sodium nitrate fed in the year, before purification.
  - id: wastewater
    name: {zh: 废水量, en: Wastewater}
    substance: wastewater
    unit: t
    water: true
    includes:
      zh: 全年产生的废水，不论是否外排。
      en: Wastewater generated in the year, whether or not it is discharged.
  - id: solid_waste_disposed
    name: {zh: 固体废物处置量, en: Solid waste disposed of}
    unit: t
    includes: {zh: 全年得到利用或处置的固体废物。, en: Solid waste recycled or disposed of in the year.}
    excludes: {zh: 仍在暂存的废物。, en: Waste still in storage.}
  - id: solid_waste_generated
    name: {zh: 固体废物产生量, en: Solid waste generated}
    substance: solid_waste
    unit: t
    includes: {zh: 全年产生的全部固体废物。, en: All solid waste generated in the year.}

# Table 1
indicators:
  - id: fresh_water_use
    name: {zh: 单位产品新鲜水消耗量, en: Fresh water consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 0.84
    clause: A.1
    formula: fresh_water / output
    method: &calculated {zh: 由年度数据算出, en: Calculated from yearly figures}
    stage: &production {zh: 产品生产, en: Production}
    water: true

  - id: potassium_nitrate_use
    name: {zh: 农业级硝酸钾消耗量, en: Potassium nitrate consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 0.42
    clause: A.2
    formula: potassium_nitrate / output
    method: *calculated
    stage: *production
    minimum:
      value: 1
      sum_of: [potassium_nitrate_use, sodium_nitrate_use]
      basis: &blend {zh: 一吨产品由两种硝酸盐共一吨组成, en: A tonne of product is a tonne of the two nitrates}

  - id: sodium_nitrate_use
    name: {zh: 工业级硝酸钠消耗量, en: Sodium nitrate consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 0.64
    clause: A.2
    formula: sodium_nitrate / output
    method: *calculated
    stage: *production
    minimum:
      value: 1
      sum_of: [potassium_nitrate_use, sodium_nitrate_use]
      basis: *blend

  - id: water_reuse_rate
    name: {zh: 水的重复利用率, en: Water reuse rate}
    group: resource
    unit: "%"
    direction: ">="
    limit: 95
    clause: A.3
    formula: reused_water / (reused_water + fresh_water) * 100
    method: *calculated
    stage: *production
    rate: true

  - id: energy_use
    name: {zh: 产品综合能耗, en: Comprehensive energy consumption}
    group: energy
    unit: kgce/t
    direction: "<="
    limit: 80
    clause: 5.2
    formula: energy / output
    method: {zh: 按 GB/T 2589 折标准煤, en: Coal equivalent to GB/T 2589}
    stage: *production

  - id: wastewater_discharge
    name: {zh: 单位产品废水排放量, en: Wastewater discharge}
    group: environment
    unit: t/t
    direction: "<="
    limit: 0.8
    clause: A.4
    formula: wastewater / output
    method: *calculated
    stage: &control {zh: 过程控制, en: Process control}
    water: true

  - id: exhaust_particulates
    name: {zh: 废气中颗粒物含量, en: Particulates in exhaust}
    substance: particulates
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 30
    clause: 5.2
    method: {zh: 按 GB/T 16157 测定, en: Tested to GB/T 16157}
    stage: *control

  - id: fugitive_ammonia
    name: {zh: 氨（无组织排放浓度）, en: Fugitive ammonia}
    substance: NH3
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 15
    clause: 5.2
    method: {zh: 按 GB/T 14679 测定, en: Tested to GB/T 14679}
    stage: *control

  - id: solid_waste_disposal_rate
    name: {zh: 固体废物综合处置率, en: Solid waste disposal rate}
    group: environment
    unit: "%"
    direction: "="
    limit: 100
    clause: 5.2
    formula: solid_waste_disposed / solid_waste_generated * 100
    method: {zh: 由计量数据算出, en: Calculated from weighing records}
    stage: *control
    rate: true

  - id: heavy_metals
    name: {zh: 重金属, en: Heavy metals}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 10
    clause: 5.2
    method: {zh: 按 GB/T 23950 测定, en: Tested to GB/T 23950}
    stage: *production

  - id: arsenic
    name: {zh: 砷, en: Arsenic}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    method: {zh: 按 GB/T 23947.2 测定, en: Tested to GB/T 23947.2}
    stage: *production

  - id: mercury
    name: {zh: 汞, en: Mercury}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    method: {zh: 按 GB/T 21058 测定, en: Tested to GB/T 21058}
    stage: *production

rulings:
  - id: blend
    clause: 5.2
    indicators: [potassium_nitrate_use, sodium_nitrate_use]
    notice: on_fail
    text:
      zh: 硝酸钾和硝酸钠消耗量的基准值合起来，只容许硝酸钾占 36%～42% 的配比。其他配比判为不符合，基准值不随配比换算。
      en: Between them the limits for potassium and sodium nitrate leave room only for blends with 36 to 42% potassium nitrate. Any other blend fails; the limits are not adjusted to it.
  - id: wastewater_generated
    clause: A.4
    indicators: [wastewater_discharge]
    text:
      zh: 指标名为排放量，公式用的却是产生量；以公式为准。
      en: The row is named for discharge, but its formula uses wastewater generated. The formula is followed.

# Annex B
life_cycle:
  clause: B.5
  functional_unit: {zh: 1 t 熔盐（硝基型）, en: 1 t of molten salt (nitro type)}
  stages:
    - {id: raw_materials, name: {zh: 原辅料与能源获取, en: Raw materials and energy}}
    - {id: production, name: {zh: 产品生产, en: Production}}
    - {id: packaging, name: {zh: 成品包装, en: Packaging}}
  delivery: false
  cut_off: {clause: B.2.4, auxiliary: 0.3, waste: 1}
  categories:
    - id: resource_depletion
      name: {zh: 不可再生资源消耗, en: Non-renewable resource depletion}
      unit: kg Sb eq
      factors: {coal: 5.69e-8, natural_gas: 1.18e-7}
    - id: climate_change
      name: {zh: 气候变化, en: Climate change}
      unit: kg CO₂ eq
      factors: {CO2: 1, CH4: 25, N2O: 298}
    - id: eutrophication
      name: {zh: 富营养化, en: Eutrophication}
      unit: kg PO₄³⁻ eq
      factors: {NOx: 0.13, total_nitrogen: 0.42}
    - id: human_health
      name: {zh: 人体健康危害, en: Harm to human health}
      unit: kg 1,4-DCB eq
      factors: {NOx: 1.2, SO2: 0.096, particulates: 0.82}

report:
  clause: 6.2
  headings:
    basic: {clause: 6.2.1, name: {zh: 基本信息, en: Basic information}}
    conformity: {clause: 6.2.2, name: {zh: 符合性评价, en: Conformity assessment}}
    life_cycle: {clause: 6.2.3, name: {zh: 生命周期评价, en: Life-cycle assessment}}
    object: {clause: 6.2.3.1, name: {zh: 评价对象及工具, en: Object and tools}}
    inventory: {clause: 6.2.3.2, name: {zh: 生命周期清单分析, en: Life-cycle inventory analysis}}
    impacts: {clause: 6.2.3.3, name: {zh: 生命周期影响评价, en: Life-cycle impact assessment}}
    improvement: {clause: 6.2.3.4, name: {zh: 绿色设计改进方案, en: Green-design improvement plan}}
    conclusion: {clause: 6.2.4, name: {zh: 评价报告主要结论, en: Main conclusions}}
    annexes: {clause: 6.2.5, name: {zh: 附件, en: Annexes}}
  code: {zh: 统一社会信用代码, en: Unified social credit code}
  product_details: [model, manufacturer, site, kinds]
  parameters: true
  tables:
    - {number: B.1, kind: materials, name: {zh: 原材料成分、用量及运输清单, en: "Raw materials: content, use and transport"}}
    - {number: B.2, kind: energy, name: {zh: 生产过程所需能源清单, en: Energy for production}}
    - {number: B.3, kind: packaging, name: {zh: 包装过程所需材料清单, en: Packaging materials}}
  annexes:
    - {id: packaging_picture, name: {zh: 产品原始包装图, en: Picture of the original packaging}}
    - {id: materials, name: {zh: 产品生产材料清单, en: Bill of materials}}
    - {id: process, name: {zh: 产品工艺表, en: Process table}}
    - {id: data_collection, name: {zh: 各单元过程的数据收集表, en: Data collection sheets by unit process}}
    - {id: other, name: {zh: 其他验证说明材料, en: Other supporting evidence}}
