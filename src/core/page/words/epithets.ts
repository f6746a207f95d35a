/** Epithets of species and varieties. */
export const EPITHETS = `
abies acaulis acetosa acetosella acris aculeata acuminata acuminatum acus acuta acutifolia adnata aequalis aestivum
affine affinis agrestis agrifolia aizoides alata alba albida album alnobetula alnus alpestris alpigena alpina alpinum
alpinus alterniflorum altissima amara ambigua americana americanum amoena amphibia amphibium amphicephala anceps
angelica anglica angusta angustata angustatum angustifolia angustifolium angustissima annotinum annua annuus
antarctica antiqua aparine apiculata aquatica aquaticum aquatilis aquifolium aquilinum arborea arborescens arctica
arcus arenaria argentea aria armata articulata articulatus arvense arvensis aspera astraea atlantica atomus attenuata
attenuatum aucuparia aurea auriculata australis austriaca autumnalis avellana aviculare avium baccata bacillum
balsamea balsamifera baltica banksiana barbata bellidifolia berolinensis betuloides betulus biceps bicolor bidens
bilunaris binalis binodis bioretii bistorta bistortoides bodanica boreale borealis boryanum braunii brebissonii
brevifolia brevis brevistriata brutia bryophila bufonius bulbosus bulloides caerulea caeruleum caespitosa calcarea
californica calliprinos campestre campestris canadense canadensis canariensis canina cannabinum capitata
capitatoradiata capitatum caprea capucina carinata caroliniana carpinifolia cathartica catharticum catharticus
caucasica cembra cembroides cernua cernuum cerris cesatii chamaedrys chamaemorus chilensis chinensis ciliata cincta
cinerea circulare cistula clavatum clevei clypeus coccifera cocconeiformis coeruleum collina columbaria comensis
communis commutata compacta complanatum compressa comta confervacea conglomeratus constricta constrictum construens
contenta contorta copulata cordata corniculatus cornuta coronopus costata costatum cotula crassa crassinervia crenata
crenulata crispa crispus cristata crotonensis cruciata crus cryptocephala cryptotenella cupressinum curta curvata
cuspidata cyanus cyclopum cylindrica cylindrus cymbiformis danica decidua decipiens decussis delicatissima delicatula
delicatulum deltoides demersum densa densiflora dentata denticulata depressa didyma diffusa digyna dilatata dioica
diploxylon disculus dissipata distachya distans distinguenda divergens diversifolia dombeyi dortmanna dubia dubius
dulcamara duplex ebulus echinata echinospora edulis effusus elata elatior elegans elginensis elliptica elongata
elongatum emersum engelmannii erecta erectum erectus esculentum europaea europaeum europaeus exaltata excelsa
excelsior exigua exiguum exilis faba faginea falcata fallax famelica fasciculata femina fennica fibula filiformis
filix flammula flava flavum flexella flexilis flexuosa flocculosa florida fluitans fluviatile fluviatilis foetida
fontana fonticola formosa fragilis frangula frigida frustulum fruticosa fruticosus fulva fusca gale gibba gibberula
gigantea glabra glacialis glandulosa glauca globulus glomerata glutinosa gracile gracilis graeca graminea gramineus
grandiflora grandifolia grandis granulata gregaria groenlandica halepensis halophila hantzschii haploxylon hastata
hederacea helix helvetica hemisphaerica herbacea heterophylla hiemale hippocastanum hirsuta hirsutum hirta hispanica
hispida holostea humilis hungarica hyalina hybrida hydrolapathum hydropiper hyemale hyperborea idaeus ilex implicata
inariensis incana incisa inconspicua indica inermis inflata insignis integrifolia intermedia intermedium interrupta
intricatum inundata inundatum invisitatus irregularis islandica italica ithaburensis jacea japonica japonicum juncea
kerguelensis koraiensis kuetzingiana kuetzingii laciniata lacustre lacustris ladanifer laevigata laevis laevissima
lanata lanceolata lanceolatum lantana lapathifolia lapathifolium lapponica lapponicum laricina lasiocarpa lata
laterostrata latifolia latifolium laxa lemanica lenta lentiscus leptostauron leptostriata levanderi libani libyca
limosa linearis lineata lirata littoralis lobata longa longiceps longifolia longirostris lucidulum lunaria lunaris
lupulus lusitanica lutea luteum lycopodioides macilenta macrocarpa macrophylla maculata maculatum maculosa major majus
marginata marginulata mariana marina maritima maritimum maritimus martyi mascula mauritanica maxima media mediocris
mediterranea medium meneghiniana menziesii mertensiana mesodon mesolepta mexicana michiganiana microcephala
microphylla microstauron millefolium minima minimum minor minus minuta minutissima minutissimum minutula minutulus
minutum mirabilis mollis mollugo moniliformis monogyna monophylla monspeliensis montana montanum monticola mugo
multiflora muralis muricata mutica myrtillus nana nanana napellus natans neglecta nemoralis nemorosa nemorum
neoastraea nepalensis niagarae nigra nigricans nigrum nitida nivalis nobilis nodosa nodosum norvegica nummularia
nummularium nummuloides nutans obliqua oblonga oblongella obovata obtusa obtusifolia obtusifolius occidentalis
ocellata octopetala odorata officinale officinalis oleracea olivacea olivaceum operculata oppositifolia opulus
orbicularis orientale orientalis ornata ornus ovalis ovata oxycedrus oxycoccos pachyderma padus palea paleacea pallida
palmata paludosa palustre palustris paniculata papyrifera paradoxa parasitica parva parviflora parvifolia parvula
parvulum parvus patens patula pauciflora pectinalis pectinatus pediculus pellucida peltata pendula pennsylvanica
pentandra peregrina perenne perennis perfoliatus perforatum perglabra periclymenum perminuta perpusilla persica
persicaria petraea peuce phoenicea phoenicenteron phyllepta pilosa pinaster pinea pinnata placentula planctonica
plantago platanoides platyphyllos pneumonanthe polymorpha ponderosa pontica ponticum praerupta pratense pratensis
procera procumbens prostrata pseudoplatanus pseudoscutiformis pseudostelligera pubescens pulchella pulchra pumila
pumilio pumilum punctata pungens pupula purpurea purpureum pusilla pusillum pygmaea pyrenaica quadrangulata
quadrifolia quadriseptata racemosa radiata radiosa ralfsii ramosa ramosissima recta regalis regia reinhardtii repens
reptans resinosa reticulata retusa rhoeas rhomboidea rhomboides rhynchocephala rigida riparia rivale rivularis robur
robusta rosea rossii rostrata rotula rotunda rotundifolia ruber rubra rubrum rugosa rumpens rupestris sabina
saccharinum saccharum sagittifolia salicaria salicifolia salina salinarum salviifolius sanguinea sativa sativum
sativus saxatilis saxonica scabiosa scabra scandens sceleratus scoparia scoparius scutelloides scutellum
scutiformis secunda selaginoides selago seminulum sempervirens septentrionalis serians sericea serotina serpyllifolia
serpyllum serra serrata serratum sessilis setacea sibirica sieboldii sigma silesiaca silesiacum silicula siliqua
silvatica silvestris simplex sinensis sinuata sitchensis smithii soehrensis solandri solea solstitialis sorex speciosa
sphaerophora spicant spicata spicatum spinosa spinosum spinulosa splendida squarrosa stagnalis stellaris stellata
stelligera striata stricta strobus styraciflua subarctica subatomoides subcapitata suber subsalina subsalsa subtilis
subtilissima subulata suecica sulcata sylvatica sylvaticum sylvestre sylvestris tabulata taeda tataricum tenella
tenera tenue tenuifolia tenuis terebinthus terrestris tetragona tetralix thermalis thyrsiflora tinctoria tinus
tomentosa torquata tremula tremuloides trichocarpa tricolor tridentata trifida trifoliata trinervia tripartita
tripunctata triquetra trivialis truncata truncatum tuberosa tumida turgida typhina uliginosa uliginosum uliginosus
ulmaria ulna umbellata umbellatus uncinata undulata unedo uniflora urbanum urens ursi usitatissimum utriculata
vaginatum valida variabilis varians variegata veneta venter ventralis ventricosa veris verna vernalis verrucosa
versicolor verticillata verticillatum verum vesca villosa viminalis vinifera virescens virginiana virginica viridis
viridula virosa viscosa vitis vitrea vivipara viviparum vulgare vulgaris vulneraria wallichiana xylosteum zebra
`;
