format: 1
standard: carbon-disulfide
edition: 2019
name: {zh: 二硫化碳, en: Carbon disulfide}
aliases: [工业二硫化碳, CS2, carbon disulphide]
title:
  zh: 绿色设计产品评价技术规范 二硫化碳
  en: Technical specification for green-design product assessment — Carbon disulfide
designations: [T/CPCIF 0031-2019]
scope:
  zh: 天然气法二硫化碳，原料气可以是常规气、非常规气或煤制气；工厂带有硫磺回收和尾气处理装置，并满足《二硫化碳行业准入条件》。
  en: Carbon disulfide made from natural gas (conventional, unconventional or coal-derived) at a plant that has sulfur recovery and tail-gas treatment and meets the industry's entry conditions.

# Clause 5.1
requirements:
  - id: 5.1.1
    question:
      zh: 工艺是否满足《二硫化碳行业准入条件》，且没有任何已淘汰或被禁的工艺、设备？
      en: Does the process meet the carbon disulfide industry's entry conditions, with no phased-out or banned process or equipment?
    statement:
      zh: 工艺满足《二硫化碳行业准入条件》，没有已淘汰或被禁的工艺、设备。
      en: The process meets the carbon disulfide industry's entry conditions, with no phased-out or banned process or equipment.
  - id: 5.1.2
    question:
      zh: 所用材料是否均未被淘汰或禁用，且原辅料来源和下游客户都持有安全生产许可证、工业产品生产许可证？
      en: Is the plant free of phased-out and banned materials, and do its suppliers and customers all hold work-safety and industrial production licences?
    statement:
      zh: 所用材料均未被淘汰或禁用；原辅料来源和下游客户都持有安全生产许可证、工业产品生产许可证。
      en: No phased-out or banned material is used. Suppliers and customers all hold work-safety and industrial production licences.
  - id: 5.1.3
    question:
      zh: 排放是否满足国家和地方规定、浓度与总量都在项目批复值以下，且已落实并列出适用的节能环保国家标准？
      en: Do emissions meet national and local rules and stay under the project's approved concentrations and totals, with the national energy-saving and environmental standards applied and listed?
    statement:
      zh: 排放满足国家和地方规定，浓度与总量都在项目批复值以下；适用的节能环保国家标准已落实并列出。
      en: Emissions meet national and local rules and stay under the project's approved concentrations and totals. The national energy-saving and environmental standards are applied and listed.
  - id: 5.1.4
    question:
      zh: 评价日之前的三年，是否做到重大安全事故和重大污染事故均为零？
      en: Were the three years before the assessment date free of major safety and pollution accidents?
    statement:
      zh: 评价日之前的三年内，没有重大安全事故和重大污染事故。
      en: The three years before the assessment date are free of major safety and pollution accidents.
  - id: 5.1.5
    question:
      zh: 是否在推行清洁生产，且审核的评估、验收两关都已通过？
      en: Does the plant pursue cleaner production, and has its audit passed both evaluation and acceptance?
    statement:
      zh: 推行清洁生产，其审核已通过评估和验收。
      en: The plant pursues cleaner production, and its audit has passed both evaluation and acceptance.
  - id: 5.1.6
    question:
      zh: 雨水与污水是否分开排放，装置区、罐区和污水沟是否都做了防渗？
      en: Are rainwater and sewage drained apart, and are process areas, tank farms and drains sealed against seepage?
    statement:
      zh: 雨水与污水分开排放；装置区、罐区和污水沟均有防渗。
      en: Rainwater and sewage are drained apart. Process areas, tank farms and drains are sealed against seepage.
  - id: 5.1.7
    question:
      zh: 装车是否经万向管道定量进行，且装车废气得到回收处理？
      en: Is the product loaded in metered amounts through swivel arms, with the loading vapour recovered and treated?
    statement:
      zh: 装车经万向管道定量进行，装车废气得到回收处理。
      en: The product is loaded in metered amounts through swivel arms, and the loading vapour is recovered and treated.
  - id: 5.1.8
    question:
      zh: 危险废物是否按国家及当地法规管理？
      en: Is hazardous waste handled as national and local law requires?
    statement:
      zh: 危险废物按国家及当地法规管理。
      en: Hazardous waste is handled as national and local law requires.
  - id: 5.1.9
    question:
      zh: 环境（GB/T 24001）、能源（GB/T 23331）、质量（GB/T 19001）、职业健康安全（GB/T 28001）四个管理体系是否都在运行？
      en: Are all four management systems running, for environment (GB/T 24001), energy (GB/T 23331), quality (GB/T 19001) and occupational health and safety (GB/T 28001)?
    statement:
      zh: 运行环境（GB/T 24001）、能源（GB/T 23331）、质量（GB/T 19001）、职业健康安全（GB/T 28001）四个管理体系。
      en: Four management systems are running, for environment (GB/T 24001), energy (GB/T 23331), quality (GB/T 19001) and occupational health and safety (GB/T 28001).
  - id: 5.1.10
    question:
      zh: 装置是否由 DCS 控制，并另有独立的安全仪表系统（SIS）？
      en: Is the plant run by a DCS, with a separate safety instrumented system (SIS)?
    statement:
      zh: 装置由 DCS 控制，并另有独立的安全仪表系统（SIS）。
      en: The plant is run by a DCS, with a separate safety instrumented system (SIS).
  - id: 5.1.11
    question:
      zh: 环保和职业健康是否各有专职人员，突发环境事件是否有应急体系？
      en: Are there full-time staff for environmental protection and for occupational health, and a system for environmental emergencies?
    statement:
      zh: 环保和职业健康各有专职人员，对突发环境事件有应急体系。
      en: There are full-time staff for environmental protection and for occupational health, and a system for environmental emergencies.
  - id: 5.1.12
    question:
      zh: 危险化学品企业安全生产标准化等级是否为二级或一级？
      en: Is the plant's work-safety standardisation grade for hazardous chemicals level 2 or better?
    statement:
      zh: 危险化学品企业安全生产标准化等级为二级或一级。
      en: The plant's work-safety standardisation grade for hazardous chemicals is level 2 or better.
  - id: 5.1.13
    question:
      zh: 是否有依《危险化学品安全管理条例》运行的管理制度，且用户能拿到安全技术说明书？
      en: Is a safety system running under the Regulations on the Safe Management of Hazardous Chemicals, and do customers receive a safety data sheet?
    statement:
      zh: 有依《危险化学品安全管理条例》运行的管理制度，用户可得到安全技术说明书。
      en: A safety system runs under the Regulations on the Safe Management of Hazardous Chemicals, and customers receive a safety data sheet.
  - id: 5.1.14
    question:
      zh: 发运是否遵守《道路危险货物运输管理规定》，车辆是否全程由卫星定位监控？
      en: Do shipments follow the rules on road transport of dangerous goods, with vehicles tracked by satellite all the way?
    statement:
      zh: 发运遵守《道路危险货物运输管理规定》，车辆全程由卫星定位监控。
      en: Shipments follow the rules on road transport of dangerous goods, and vehicles are tracked by satellite all the way.
  - id: 5.1.15
    question:
      zh: 环境信息（《企业事业单位环境信息公开办法》）和安全承诺（应急〔2018〕74号）是否都已对外公布？
      en: Does the company publish both its environmental information (under the disclosure measures for enterprises) and its safety commitment (emergency management notice 2018 No. 74)?
    statement:
      zh: 环境信息（《企业事业单位环境信息公开办法》）和安全承诺（应急〔2018〕74号）均对外公布。
      en: The company publishes its environmental information (under the disclosure measures for enterprises) and its safety commitment (emergency management notice 2018 No. 74).

# Yearly totals for the formulas of Annex A
figures:
  - id: output
    name: {zh: 产量, en: Output}
    unit: t
    positive: true
    includes: {zh: 全年产出的全部二硫化碳。, en: All carbon disulfide made in the year.}
  - id: sulfur
    name: {zh: 硫磺, en: Sulfur}
    substance: sulfur
    unit: t
    raw_material: true
    includes: {zh: 全年新投入的硫磺。, en: Fresh sulfur fed in the year.}
    excludes: {zh: 厂内循环的回收硫磺，既不加也不减。, en: "Recovered sulfur circulating in the plant, which is neither added nor subtracted."}
  - id: natural_gas
    name: {zh: 天然气, en: Natural gas}
    substance: natural_gas
    unit: m³
    raw_material: true
    includes:
      zh: 全年为本产品投入的天然气，填计量体积，不必先按热值折算。
      en: All gas used for the product in the year, as metered and before any heating-value correction.
  - id: natural_gas_heating_value
    name: {zh: 天然气热值, en: Heating value of natural gas}
    unit: kcal/m³
    positive: true
    default: 8500
    includes: {zh: 所用天然气的年平均热值。, en: The year's average for the gas used.}
  - id: fresh_water
    name: {zh: 新鲜水, en: Fresh water}
    substance: water
    without: [domestic_water]
    unit: t
    water: true
    includes:
      zh: 为生产取用的水（如冷却、锅炉补水），不论是地表水、地下水、自来水还是外购水。
      en: Water drawn for production, such as cooling and boiler make-up, whether surface, ground, mains or bought water.
    excludes: {zh: 生活用水。, en: Domestic water.}
  - id: reused_water
    name: {zh: 重复利用水, en: Reused water}
    unit: t
    water: true
    includes: {zh: 生产中循环或再次使用的水。, en: Water recirculated or used again in production.}
    excludes: {zh: 补充的新鲜水。, en: Fresh make-up water.}
  - id: hazardous_waste
    name: {zh: 危险废物, en: Hazardous waste}
    substance: hazardous_waste
    unit: t
    includes: {zh: 全年产生的危险废物，含废催化剂。, en: "Hazardous waste generated in the year, spent catalyst included."}
    excludes: {zh: 一般固体废物。, en: General solid waste.}

feedstock:
  figure: natural_gas
  heating_value: natural_gas_heating_value
  carriers: [natural_gas, lng]

# Table 1
indicators:
  - id: sulfur_use
    name: {zh: 硫磺消耗量, en: Sulfur consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 0.845
    clause: A.1
    formula: sulfur / output
    method: &calculated {zh: 由年度数据算出, en: Calculated from yearly figures}
    stage: &production {zh: 产品生产, en: Production}
    minimum:
      value: 0.8422
      basis: {zh: 二硫化碳中硫的质量分数, en: The mass fraction of sulfur in carbon disulfide}

  - id: natural_gas_use
    name: {zh: 天然气消耗量, en: Natural gas consumption}
    group: resource
    unit: m³/t
    direction: "<="
    limit: 510
    clause: A.2
    formula: natural_gas * natural_gas_heating_value / 8500 / output
    method: {zh: 由年度数据算出，折算到 8500 kcal/m³, en: "Calculated from yearly figures, corrected to 8500 kcal/m³"}
    stage: *production
    minimum:
      value: 294
      basis: {zh: 每摩尔二硫化碳需要一摩尔甲烷, en: One mole of methane for each mole of carbon disulfide}

  - id: fresh_water_use
    name: {zh: 新鲜水消耗量, en: Fresh water consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 4
    clause: A.3
    formula: fresh_water / output
    method: *calculated
    stage: *production
    water: true

  - id: water_reuse_rate
    name: {zh: 水的重复利用率, en: Water reuse rate}
    group: resource
    unit: "%"
    direction: ">="
    limit: 80
    clause: A.4
    formula: reused_water / (reused_water + fresh_water) * 100
    method: *calculated
    stage: *production
    rate: true

  - id: energy_use
    name: {zh: 产品综合能耗, en: Comprehensive energy consumption}
    group: energy
    unit: kgce/t
    direction: "<="
    limit: 590
    clause: A.5
    formula: energy / output
    method: {zh: 按 GB/T 2589 折标准煤，扣除外售能源, en: "Coal equivalent to GB/T 2589, less energy sold"}
    stage: *production

  - id: hazardous_waste_generation
    name: {zh: 危废产生量, en: Hazardous waste generated}
    group: environment
    unit: kg/t
    direction: "<="
    limit: 0.5
    clause: A.6
    formula: hazardous_waste * 1000 / output
    method: *calculated
    stage: *production

  - id: wastewater_cod
    name: {zh: 废水COD排放量, en: COD in wastewater}
    substance: COD
    group: environment
    unit: mg/L
    direction: "<="
    limit: 40
    clause: A.7
    method: &outfall {zh: 废水处理设施排放口各次测值的平均, en: Mean of the samples at the treatment plant's outfall}
    stage: *production
    test_report: true
    samples: mean
    site_limit: true
    site_limit_for: &own_pipe {zh: 经专管接入污水处理厂（一企一管）的工厂, en: plants with their own pipe to a treatment works}

  - id: wastewater_ammonia_nitrogen
    name: {zh: 废水氨氮排放量, en: Ammonia nitrogen in wastewater}
    substance: ammonia_nitrogen
    group: environment
    unit: mg/L
    direction: "<="
    limit: 5
    clause: A.7
    method: *outfall
    stage: *production
    test_report: true
    samples: mean
    site_limit: true
    site_limit_for: *own_pipe

  - id: exhaust_so2
    name: {zh: 废气中二氧化硫含量, en: Sulfur dioxide in exhaust}
    substance: SO2
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 100
    clause: A.7
    method: &stack {zh: 烟囱监测口各次测值的平均, en: Mean of the samples at the stack's monitoring port}
    stage: *production
    test_report: true
    samples: mean

  - id: exhaust_nox
    name: {zh: 废气中氮氧化物含量, en: Nitrogen oxides in exhaust}
    substance: NOx
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 100
    clause: A.7
    method: *stack
    stage: *production
    test_report: true
    samples: mean

  - id: exhaust_h2s
    name: {zh: 废气中硫化氢含量, en: Hydrogen sulfide in exhaust}
    substance: H2S
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 5
    clause: A.7
    method: *stack
    stage: *production
    test_report: true
    samples: mean

  - id: exhaust_particulates
    name: {zh: 废气中颗粒物含量, en: Particulates in exhaust}
    substance: particulates
    group: environment
    unit: mg/m³
    direction: "<="
    limit: 10
    clause: A.7
    method: *stack
    stage: *production
    test_report: true
    samples: mean

  - id: noise_day
    name: {zh: 昼间厂界环境噪声, en: Boundary noise by day}
    group: environment
    unit: dB(A)
    direction: "<="
    limit: 65
    clause: A.8
    method: &noise {zh: 按 GB 3096 测量, en: Measured to GB 3096}
    stage: *production
    test_report: true

  - id: noise_night
    name: {zh: 夜间厂界环境噪声, en: Boundary noise by night}
    group: environment
    unit: dB(A)
    direction: "<="
    limit: 55
    clause: A.8
    method: *noise
    stage: *production
    test_report: true

  - id: distillation_yield
    name: {zh: 馏出率, en: Distillation yield}
    group: product
    unit: "%"
    direction: ">="
    limit: 97.8
    clause: A.9
    method:
      zh: 按 GB/T 1615 测定，体积分数（45.6～46.6 ℃，101.32 kPa）
      en: Tested to GB/T 1615, by volume (45.6 to 46.6 °C, 101.32 kPa)
    stage: *production
    test_report: true

  - id: nonvolatile_matter
    name: {zh: 不挥发物, en: Non-volatile matter}
    group: product
    unit: "%"
    direction: "<="
    limit: 0.003
    clause: A.9
    method: &by_mass {zh: 按 GB/T 1615 测定，质量分数, en: "Tested to GB/T 1615, by mass"}
    stage: *production
    test_report: true

  - id: iodine_reducing_matter
    name: {zh: 碘还原物（以H₂S计）, en: Iodine-reducing matter (as H₂S)}
    group: product
    unit: "%"
    direction: "<="
    limit: 0.0001
    clause: A.9
    method: *by_mass
    stage: *production
    test_report: true

declarations:
  - id: no_wastewater_outfall
    name: {zh: 没有废水排放口, en: There is no wastewater outfall}
    indicators: [wastewater_cod, wastewater_ammonia_nitrogen]
    unless: [wastewater, water]

rulings:
  - id: fresh_sulfur
    clause: A.1
    indicators: [sulfur_use]
    text:
      zh: 只计新投入的硫磺；在厂内回收、循环的部分不另加，也不扣减。
      en: Only fresh sulfur counts. What the plant recovers and circulates is neither added nor deducted.
  - id: domestic_water
    clause: A.3
    indicators: [fresh_water_use, water_reuse_rate]
    text:
      zh: 新鲜水消耗量和水的重复利用率采用同一个新鲜水量，均不含生活用水。
      en: Fresh water consumption and the reuse rate use the same fresh-water figure, without domestic water.
  - id: feedstock_gas
    clause: A.5
    indicators: [energy_use]
    text:
      zh: 原料天然气计入综合能耗，因为 A.5 未将其排除；仅 510 m³/t 就折合 619 kgce/t，足以左右结论。能源清单中未自带系数或热值的天然气，按所填天然气热值折算。
      en: >-
        Feedstock gas counts as energy, because A.5 makes no exception for it; 510 m³/t is 619 kgce/t by itself, enough
        to decide a verdict. Listed gas without its own coefficient or heating value converts at the posted heating
        value.
  - id: hazardous_waste_unit
    clause: A.6
    indicators: [hazardous_waste_generation]
    text:
      zh: 公式得出 t/t，而表 1 的基准值为 kg/t，故结果乘以 1000。
      en: The formula yields t/t but Table 1 sets its limit in kg/t, so the result is multiplied by 1000.
  - id: own_pipe
    clause: 5.2
    indicators: [wastewater_cod, wastewater_ammonia_nitrogen]
    only_with: [wastewater_cod, wastewater_ammonia_nitrogen]
    text:
      zh: 经专管接入污水处理厂（一企一管）的工厂，其废水 COD 和氨氮以该厂的进水限值代替表 1 的基准值。
      en: For a plant piped directly to a treatment works, that works' intake limits for COD and ammonia nitrogen take the place of Table 1's.

provisions:
  - id: 7
    text:
      zh: 企业可以自评，也可以委托第三方。通过评价的产品可使用 GB/T 32162 的标识；自我声明须涵盖 5.1 和 5.2，并附证明材料。
      en: The company or a third party may assess. A product that passes may carry the GB/T 32162 label; a self-declaration must cover 5.1 and 5.2 and come with evidence.

# Annex B
life_cycle:
  clause: B.6
  functional_unit: {zh: 1 t 二硫化碳, en: 1 t of carbon disulfide}
  stages:
    - {id: raw_materials, name: {zh: 原料与能源获取, en: Raw materials and energy}}
    - {id: production, name: {zh: 产品生产, en: Production}}
    - {id: distribution, name: {zh: 产品运输, en: Distribution}}
  cut_off: {clause: B.2.3, auxiliary: 1, waste: 1}
  categories:
    - id: resource_depletion
      name: {zh: 不可再生资源消耗, en: Non-renewable resource depletion}
      unit: kg Sb eq
      factors: {coal: 5.69e-8, crude_oil: 1.42e-4, natural_gas: 1.18e-7}
    - id: climate_change
      name: {zh: 温室效应, en: Greenhouse effect}
      unit: kg CO₂ eq
      factors: {CO2: 1, CH4: 25}
    - id: eutrophication
      name: {zh: 富营养化, en: Eutrophication}
      unit: kg NO₃⁻ eq
      factors: {nitrate: 1}
    - id: photochemical_smog
      name: {zh: 光化学烟雾, en: Photochemical smog}
      unit: kg C₂H₄ eq
      factors: {SO2: 0.048, NOx: 0.028}
    - id: acidification
      name: {zh: 酸化效应, en: Acidification}
      unit: kg SO₂ eq
      factors: {SO2: 1, NOx: 0.7}
    - id: human_health
      name: {zh: 人体健康危害, en: Harm to human health}
      unit: kg 1,4-DCB eq
      factors: {NOx: 1.2, SO2: 0.096, particulates: 0.82}
  known_faults:
    - id: nox_without_factor
      category: eutrophication
      flows: [NOx]
      corrected: {NOx: 1.35}
      text:
        zh: 表 B.5 把氮氧化物归入富营养化，表 B.6 却没有它的因子；EDIP 方法取 1.35。
        en: Table B.5 assigns NOx to eutrophication, yet Table B.6 has no factor for it. The EDIP method uses 1.35.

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
  code: {zh: 组织机构代码, en: Organisation code}
  product_details: [kinds]
  tables:
    - {number: B.1, kind: materials, name: {zh: 原材料成分、用量及运输清单, en: "Raw materials: content, use and transport"}}
    - {number: B.2, kind: energy, name: {zh: 生产过程所需清单, en: Production inputs}}
    - {number: B.3, kind: delivery, name: {zh: 产品运输过程所需清单, en: Product transport}}
    - {number: B.4, kind: emissions, name: {zh: 三废处理背景数据, en: "Exhaust, wastewater and solid waste"}}
  annexes:
    - {id: test_reports, name: {zh: “三废”检测报告, en: "Test reports on exhaust, wastewater and solid waste"}}
    - {id: materials, name: {zh: 产品生产材料清单, en: Bill of materials}}
    - {id: process, name: {zh: 产品工艺表, en: Process table}}
    - {id: data_collection, name: {zh: 各单元过程的数据收集表, en: Data collection sheets by unit process}}
    - {id: other, name: {zh: 其他, en: Other}}
