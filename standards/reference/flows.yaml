# Flows are matched by id, name or alias, whatever the letter case, width, subscripts, spaces and dashes.
# A flow that is listed here but has no factor in an edition is reported as uncharacterised.
flows:
  - {id: coal, kind: resource, name: {zh: 煤, en: Coal}, aliases: [原煤, 煤炭, 硬煤, 烟煤, 无烟煤, raw coal, hard coal, 褐煤, brown coal]}
  - {id: crude_oil, kind: resource, name: {zh: 石油, en: Crude oil}, aliases: [原油, oil, petroleum]}
  - {id: natural_gas, kind: resource, name: {zh: 天然气, en: Natural gas}, aliases: [原料天然气, 燃料天然气], density: 0.7174}
  - {id: water, kind: resource, name: {zh: 水, en: Water}, aliases: [H2O, 新鲜水, 淡水, 自来水, fresh water], density: 1000, cas: [7732-18-5]}
  - {id: CO2, kind: emission, name: {zh: 二氧化碳, en: Carbon dioxide}, aliases: [化石二氧化碳, fossil CO2, carbon dioxide (fossil)], compartment: air, cas: [124-38-9]}
  - {id: CO2_biogenic, kind: emission, name: {zh: 生物源二氧化碳, en: Biogenic carbon dioxide}, aliases: [biogenic CO2, carbon dioxide (biogenic)], compartment: air}
  - {id: CH4, kind: emission, name: {zh: 甲烷, en: Methane}, compartment: air, cas: [74-82-8]}
  - {id: N2O, kind: emission, name: {zh: 一氧化二氮, en: Nitrous oxide}, aliases: [氧化亚氮, dinitrogen monoxide], compartment: air, cas: [10024-97-2]}
  - {id: SO2, kind: emission, name: {zh: 二氧化硫, en: Sulfur dioxide}, aliases: [SOx, 硫氧化物, sulphur dioxide, sulfur oxides, sulphur oxides], compartment: air, cas: [7446-09-5]}
  - {id: NOx, kind: emission, name: {zh: 氮氧化物, en: Nitrogen oxides}, aliases: [氮氧化合物, NO2, 二氧化氮, nitrogen dioxide], compartment: air, cas: [11104-93-1, 10102-44-0, 10102-43-9]}
  - {id: particulates, kind: emission, name: {zh: 颗粒物, en: Particulates}, aliases: [粉尘, 烟尘, 烟粉尘, 粉尘颗粒物, PM, TSP, dust, particulate matter, particles], compartment: air}
  - {id: nitrate, kind: emission, name: {zh: 硝酸根, en: Nitrate}, aliases: [NO3, 硝酸盐], compartment: water, cas: [14797-55-8]}
  - {id: total_nitrogen, kind: emission, name: {zh: 总氮, en: Total nitrogen}, aliases: [TN, "nitrogen, total"], compartment: water}
  - {id: ammonia_nitrogen, kind: emission, name: {zh: 氨氮, en: Ammonia nitrogen}, aliases: [NH3-N, NH4-N], compartment: water}
  - {id: total_phosphorus, kind: emission, name: {zh: 总磷, en: Total phosphorus}, aliases: [TP, "phosphorus, total"], compartment: water}
  - {id: COD, kind: emission, name: {zh: 化学需氧量, en: Chemical oxygen demand}, aliases: [CODCr], compartment: water}
  - {id: H2S, kind: emission, name: {zh: 硫化氢, en: Hydrogen sulfide}, aliases: [hydrogen sulphide], cas: [7783-06-4]}
  - {id: CS2, kind: emission, name: {zh: 二硫化碳, en: Carbon disulfide}, aliases: [carbon disulphide], cas: [75-15-0]}
  - {id: NH3, kind: emission, name: {zh: 氨, en: Ammonia}, aliases: [氨气], compartment: air, cas: [7664-41-7]}
  - {id: VOC, kind: emission, name: {zh: 挥发性有机物, en: Volatile organic compounds}, aliases: [VOCs, 挥发性有机化合物]}
  - {id: CO, kind: emission, name: {zh: 一氧化碳, en: Carbon monoxide}, compartment: air, cas: [630-08-0]}
  - {id: wastewater, kind: emission, name: {zh: 废水, en: Wastewater}, aliases: [污水], density: 1000}
