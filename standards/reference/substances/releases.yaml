# What goes to air and water. One with no factor in an edition is reported as uncharacterised.
# `factor` and `bases` are ratios of molar masses.
substances:
  - {id: CO2, flow: emission, compartment: air, name: {zh: 二氧化碳, en: Carbon dioxide}, aliases: [化石二氧化碳, 化石源二氧化碳, fossil CO2, carbon dioxide (fossil)], cas: [124-38-9], bases: {C: 3.664, 碳: 3.664}}
  - {id: CO2_biogenic, flow: emission, compartment: air, name: {zh: 生物源二氧化碳, en: Biogenic carbon dioxide}, aliases: [生物源CO2, 生物质二氧化碳, biogenic CO2, carbon dioxide (biogenic)]}
  - id: CO2e
    flow: emission
    compartment: air
    name: {zh: 二氧化碳当量, en: Carbon dioxide equivalent}
    aliases: [CO2eq, CO2 eq., CO2当量, CO2 equivalent, 碳足迹, 温室气体, GHG, greenhouse gases, carbon footprint]
    bases: {CO2: 1, 二氧化碳: 1}
  - {id: CH4, flow: emission, compartment: air, name: {zh: 甲烷, en: Methane}, cas: [74-82-8], bases: {C: 1.336, 碳: 1.336}}
  - {id: N2O, flow: emission, compartment: air, name: {zh: 一氧化二氮, en: Nitrous oxide}, aliases: [氧化亚氮, 笑气, dinitrogen monoxide], cas: [10024-97-2], bases: {N: 1.571, 氮: 1.571}}
  - {id: SO2, flow: emission, compartment: air, name: {zh: 二氧化硫, en: Sulfur dioxide}, aliases: [SOx, 硫氧化物, sulphur dioxide, sulfur oxides, sulphur oxides], cas: [7446-09-5], bases: {S: 1.998, 硫: 1.998}}
  - {id: NOx, flow: emission, compartment: air, name: {zh: 氮氧化物, en: Nitrogen oxides}, aliases: [氮氧化合物, NO2, 二氧化氮, nitrogen dioxide], cas: [11104-93-1, 10102-44-0], bases: {N: 3.285, 氮: 3.285}}
  - {id: NO, form_of: NOx, factor: 1.5332, name: {zh: 一氧化氮, en: Nitric oxide}, aliases: [nitrogen monoxide], cas: [10102-43-9]}
  - id: particulates
    flow: emission
    compartment: air
    name: {zh: 颗粒物, en: Particulates}
    aliases: [粉尘, 烟尘, 烟粉尘, 尘, 粉尘颗粒物, 总悬浮颗粒物, 总颗粒物, 低浓度颗粒物, PM, TSP, dust, soot, particulate matter, particles, total suspended particulates]
    endings: [粉尘, 烟尘]
  - {id: PM10, form_of: particulates, part_of: particulates, name: {zh: 可吸入颗粒物, en: Inhalable particulates}}
  - {id: PM2_5, form_of: particulates, part_of: particulates, name: {zh: 细颗粒物, en: Fine particulates}, aliases: [PM2.5]}
  - {id: nitrate, flow: emission, compartment: water, name: {zh: 硝酸根, en: Nitrate}, aliases: [NO3, 硝酸盐, 硝酸根离子], cas: [14797-55-8], bases: {N: 4.427, 氮: 4.427}}
  - {id: nitrate_nitrogen, form_of: nitrate, factor: 4.427, name: {zh: 硝酸盐氮, en: Nitrate nitrogen}, aliases: [硝态氮, 硝氮, NO3-N]}
  - {id: nitrite, flow: emission, compartment: water, name: {zh: 亚硝酸盐, en: Nitrite}, aliases: [亚硝酸根, NO2 ion], cas: [14797-65-0], bases: {N: 3.285, 氮: 3.285}}
  - {id: nitrite_nitrogen, form_of: nitrite, factor: 3.285, name: {zh: 亚硝酸盐氮, en: Nitrite nitrogen}, aliases: [亚硝态氮, NO2-N]}
  - {id: total_nitrogen, flow: emission, compartment: water, name: {zh: 总氮, en: Total nitrogen}, aliases: [TN, "nitrogen, total"], bases: &nitrogen {N: 1, 氮: 1}}
  - {id: ammonia_nitrogen, part_of: total_nitrogen, flow: emission, compartment: water, name: {zh: 氨氮, en: Ammonia nitrogen}, aliases: [NH3-N, NH4-N, NH4+-N, 铵态氮, 氨态氮, ammoniacal nitrogen], bases: *nitrogen}
  - {id: total_phosphorus, flow: emission, compartment: water, name: {zh: 总磷, en: Total phosphorus}, aliases: [TP, "phosphorus, total"], bases: {P: 1, 磷: 1}}
  - {id: phosphate, form_of: total_phosphorus, factor: 0.3261, name: {zh: 磷酸盐, en: Phosphate}, aliases: [磷酸根, PO4], cas: [14265-44-2]}
  - {id: COD, flow: emission, compartment: water, name: {zh: 化学需氧量, en: Chemical oxygen demand}, aliases: [CODCr, 化学耗氧量], bases: &oxygen {O2: 1, 氧: 1}}
  - {id: H2S, flow: emission, name: {zh: 硫化氢, en: Hydrogen sulfide}, aliases: [hydrogen sulphide], cas: [7783-06-4]}
  - {id: CS2, flow: emission, name: {zh: 二硫化碳, en: Carbon disulfide}, aliases: [carbon disulphide], cas: [75-15-0]}
  - {id: NH3, flow: emission, compartment: air, name: {zh: 氨, en: Ammonia}, aliases: [氨气, 液氨, 合成氨, 氨逃逸, 逃逸氨], cas: [7664-41-7], bases: {N: 1.216, 氮: 1.216}}
  - {id: VOC, flow: emission, name: {zh: 挥发性有机物, en: Volatile organic compounds}, aliases: [VOCs, TVOC, 挥发性有机化合物, 总挥发性有机物], bases: {C: 1, 碳: 1, NMHC: 1, 非甲烷总烃: 1}}
  - {id: CO, flow: emission, compartment: air, name: {zh: 一氧化碳, en: Carbon monoxide}, cas: [630-08-0]}
  - {id: wastewater, flow: emission, density: 1000, waste: treatment, name: {zh: 废水, en: Wastewater}, aliases: [污水, 排水, 外排水, 生活污水, 综合废水, 产品废水, 浓水, effluent, sewage]}
  # None of the five texts has a factor for the rest.
  - {id: NMHC, flow: emission, compartment: air, name: {zh: 非甲烷总烃, en: Non-methane hydrocarbons}, aliases: [非甲烷烃, 非甲烷碳氢化合物, NMVOC], bases: {C: 1, 碳: 1, CH4: 1, 甲烷: 1}}
  - {id: THC, flow: emission, compartment: air, name: {zh: 总烃, en: Total hydrocarbons}, bases: {C: 1, 碳: 1, CH4: 1, 甲烷: 1}}
  - {id: sulfuric_acid_mist, flow: emission, compartment: air, name: {zh: 硫酸雾, en: Sulfuric acid mist}, aliases: [sulphuric acid mist]}
  - {id: nitric_acid_mist, flow: emission, compartment: air, name: {zh: 硝酸雾, en: Nitric acid mist}}
  - {id: acid_mist, flow: emission, compartment: air, name: {zh: 酸雾, en: Acid mist}}
  - {id: alkali_mist, flow: emission, compartment: air, name: {zh: 碱雾, en: Alkali mist}}
  - {id: SO3, flow: emission, compartment: air, name: {zh: 三氧化硫, en: Sulfur trioxide}, cas: [7446-11-9]}
  - {id: HCl, flow: emission, name: {zh: 氯化氢, en: Hydrogen chloride}, aliases: [盐酸雾], cas: [7647-01-0]}
  - {id: Cl2, flow: emission, name: {zh: 氯气, en: Chlorine}, aliases: [液氯], cas: [7782-50-5]}
  - {id: HF, flow: emission, name: {zh: 氟化氢, en: Hydrogen fluoride}, cas: [7664-39-3]}
  - {id: HCN, flow: emission, name: {zh: 氰化氢, en: Hydrogen cyanide}, cas: [74-90-8]}
  - {id: COS, flow: emission, name: {zh: 羰基硫, en: Carbonyl sulfide}, aliases: [氧硫化碳], cas: [463-58-1]}
  - {id: O3, flow: emission, compartment: air, name: {zh: 臭氧, en: Ozone}, cas: [10028-15-6]}
  - {id: odour, flow: emission, compartment: air, name: {zh: 恶臭物, en: Odorants}, aliases: [恶臭, 臭气, 臭气浓度, 恶臭污染物, odor]}
  - {id: methanethiol, flow: emission, name: {zh: 甲硫醇, en: Methanethiol}, cas: [74-93-1]}
  - {id: benzene, flow: emission, name: {zh: 苯, en: Benzene}, cas: [71-43-2]}
  - {id: toluene, flow: emission, name: {zh: 甲苯, en: Toluene}, cas: [108-88-3]}
  - {id: xylene, flow: emission, name: {zh: 二甲苯, en: Xylene}, cas: [1330-20-7]}
  - {id: BTEX, flow: emission, name: {zh: 苯系物, en: Benzene compounds}}
  - {id: aniline, flow: emission, name: {zh: 苯胺, en: Aniline}, aliases: [苯胺类], cas: [62-53-3]}
  - {id: nitrobenzene, flow: emission, name: {zh: 硝基苯, en: Nitrobenzene}, aliases: [硝基苯类], cas: [98-95-3]}
  - {id: acetaldehyde, flow: emission, name: {zh: 乙醛, en: Acetaldehyde}, cas: [75-07-0]}
  - {id: dichloromethane, flow: emission, name: {zh: 二氯甲烷, en: Dichloromethane}, cas: [75-09-2]}
  - {id: chloroform, flow: emission, name: {zh: 三氯甲烷, en: Chloroform}, aliases: [氯仿], cas: [67-66-3]}
  - {id: dioxins, flow: emission, name: {zh: 二噁英, en: Dioxins}, aliases: [二噁英类, 二恶英]}
  - {id: benzopyrene, flow: emission, name: {zh: 苯并芘, en: Benzopyrene}, aliases: ["苯并[a]芘", "benzo[a]pyrene"], cas: [50-32-8]}
  - {id: BOD, flow: emission, compartment: water, name: {zh: 五日生化需氧量, en: Biochemical oxygen demand}, aliases: [BOD5, 生化需氧量], bases: *oxygen}
  - {id: permanganate_index, flow: emission, compartment: water, name: {zh: 高锰酸盐指数, en: Permanganate index}, aliases: [CODMn]}
  - {id: TOC, flow: emission, compartment: water, name: {zh: 总有机碳, en: Total organic carbon}, bases: {C: 1, 碳: 1}}
  - {id: suspended_solids, flow: emission, compartment: water, name: {zh: 悬浮物, en: Suspended solids}, aliases: [SS, TSS, 悬浮固体]}
  - {id: dissolved_solids, flow: emission, compartment: water, name: {zh: 溶解性总固体, en: Total dissolved solids}, aliases: [TDS, 全盐量, 含盐量]}
  - {id: petroleum_oils, flow: emission, compartment: water, name: {zh: 石油类, en: Petroleum oils}}
  - {id: grease, flow: emission, compartment: water, name: {zh: 动植物油, en: Animal and vegetable oils}, aliases: [动植物油类]}
  - {id: phenols, flow: emission, name: {zh: 挥发酚, en: Volatile phenols}, aliases: [酚类]}
  - {id: sulfide, flow: emission, compartment: water, name: {zh: 硫化物, en: Sulfide}, aliases: [sulphide], bases: {S: 1, 硫: 1}}
  - {id: sulfate, flow: emission, compartment: water, name: {zh: 硫酸盐, en: Sulfate}, aliases: [硫酸根, SO4, sulphate]}
  - {id: chloride, flow: emission, compartment: water, name: {zh: 氯化物, en: Chloride}, aliases: [氯离子], bases: {Cl: 1}}
  - {id: fluoride, flow: emission, name: {zh: 氟化物, en: Fluoride}, bases: {F: 1, 氟: 1}}
  - {id: cyanide, flow: emission, compartment: water, name: {zh: 氰化物, en: Cyanide}, aliases: [总氰化物]}
  - {id: AOX, flow: emission, compartment: water, name: {zh: 可吸附有机卤化物, en: Adsorbable organic halogens}, aliases: [可吸附有机卤素], bases: {Cl: 1}}
  - {id: surfactants, flow: emission, compartment: water, name: {zh: 阴离子表面活性剂, en: Anionic surfactants}, aliases: [LAS]}
  - {id: heavy_metals, flow: emission, name: {zh: 重金属, en: Heavy metals}, bases: {Pb: 1, 铅: 1}}
  - {id: iron, flow: emission, name: {zh: 铁, en: Iron}, aliases: [总铁, Fe], cas: [7439-89-6]}
  - {id: manganese, flow: emission, name: {zh: 锰, en: Manganese}, aliases: [总锰, Mn], cas: [7439-96-5]}
  - {id: copper, flow: emission, name: {zh: 铜, en: Copper}, aliases: [总铜, Cu], cas: [7440-50-8]}
  - {id: zinc, flow: emission, name: {zh: 锌, en: Zinc}, aliases: [总锌, Zn], cas: [7440-66-6]}
  - {id: nickel, flow: emission, name: {zh: 镍, en: Nickel}, aliases: [总镍, Ni], cas: [7440-02-0]}
  - {id: chromium, flow: emission, name: {zh: 铬, en: Chromium}, aliases: [总铬, Cr], cas: [7440-47-3]}
  - {id: chromium_vi, flow: emission, name: {zh: 六价铬, en: Hexavalent chromium}, aliases: [Cr6+, Cr(VI), chromium (VI)], cas: [18540-29-9]}
  - {id: lead, flow: emission, name: {zh: 铅, en: Lead}, aliases: [总铅, Pb], cas: [7439-92-1]}
  - {id: cadmium, flow: emission, name: {zh: 镉, en: Cadmium}, aliases: [总镉, Cd], cas: [7440-43-9]}
  - {id: mercury, flow: emission, name: {zh: 汞, en: Mercury}, aliases: [总汞, Hg], cas: [7439-97-6]}
  - {id: arsenic, flow: emission, name: {zh: 砷, en: Arsenic}, aliases: [总砷, As], cas: [7440-38-2]}
