/** Words that qualify a taxon, or head a column that is not one. */
export const TERMS = `
CONISS abundance accumulation acid acidobiontic acidophilous aerophilous aff age ages agg alder algae algal
alkalibiontic alkaliphilous alpine and annual anthropogenic aquatic aquatics arable arboreal area ash axis beech
before benthic biogenic biomass birch bisaccate bog boreal brackish broken bulk calcium calibrated carbon carbonate
cell cells centric cereal cereals cf charcoal charred chironomids chlorophyll chrysophyte circumneutral clay climbers
cluster coarse cold colonies complex concealed concentration concentrations conductivity conifer conifers content
coprophilous core corroded count counted counts crops crumpled cultivars cultivated cultural curve curves cyst cysts
damaged dashed date dates deciduous degraded density depth desert deteriorated diatom diatoms dinocysts dinoflagellate
dinoflagellates disturbance diversity dotted dry dung dwarf echinate elm emergent epipelic epiphytes epiphytic
eutrophic evenness evergreen excl excluding exotic fen fern ferns fine fir fire floating flux foraminifera forbs
forest form fossil fraction fragments frequency fresh freshwater fungal fungi grain grains grass grasses grassland
grazing group hazel heath heaths helophytes herb herbaceous herbs high human humification hydrophytes ignition incl
including indet indeterminable indeterminata indeterminate index indicators indifferent inferred influx inorganic iron
juniper lake land larch large lato leaf level lianas line lines lithology littoral local long loss low lowland
macrocharcoal macrofossils macrophytes macroscopic magnetic mangrove mangroves maple marine marker marsh mass matter
meadow mean mesic mesophytes mesotrophic microcharcoal microscopic mineral minerogenic mire mixed moisture monocots
monolete monoporate montane morphotype moss mosses native needles nitrogen non number oak oligotrophic open organic
organics other others palms palynological palynomorphs parkland particles pastoral pasture peat pennate per percent
percentage percentages periphytic phosphorus phytoliths pine pioneer plankton planktonic plant plants pollen poplar
precipitation present psilate pteridophytes radiocarbon rainforest rare rate ratio reconstructed regional remains
reticulate reworked richness riparian ruderal ruderals running saline salinity sample samples sand savanna scabrate
scales sclerophyllous score scores scrub sect sedge sedges sediment sedimentation seeds semi sensu short shrub shrubs
silica silt size small smoothed solid sp species spicules spike sponge spore spores spp spruce ssp steppe stomata
strain stricto subf subfam subg subgen subgenus submerged subsp subtropical sulphur sum summer susceptibility swamp
taiga tall taxa telmatic temperate temperature terrestrial tetrad tetrads thermophilous total tree trees tricolpate
tricolporate trilete triporate tropical tundra tychoplanktonic type types undet undetermined undif undiff
undifferentiated unidentifiable unidentified unknown unknowns upland valves var varia vegetation verrucate vines
volume warm water weeds weight wet wetland wild willow winter with wood woodland woody xerophytes year years zone
zones
`;
