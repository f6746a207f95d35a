/** Genera of ferns, mosses, fungi, algae and small animals that are counted on the same slides or cores. */
export const SPORES = `
Ablabesmyia Acroperus Acrostichum Adiantum Alona Alonella Alsophila Alternaria Ammonia Amphitrema Anabaena Anemia
Anogramma Aphanizomenon Arcella Archerella Arnium Asplenium Assulina Athyrium Azolla Blechnum Bosmina Botrychium
Botryococcus Brigantedinium Candona Centropyxis Ceratopteris Cercophora Chaetomium Chaoborus Chara Cheilanthes
Chironomus Chydorus Cibotium Cladopelma Cladotanytarsus Closterium Coelastrum Concentricystes Coniochaeta Corynocera
Corynoneura Corythion Cosmarium Cricotopus Cryptogramma Cyathea Cyclopyxis Cyprideis Cystopteris Daphnia Davallia
Debarya Delitschia Dennstaedtia Dicksonia Dicranopteris Dicrotendipes Difflugia Diphasiastrum Diphasium Diporotheca
Dryopteris Elphidium Encalypta Endochironomus Entophlyctis Equisetum Euastrum Euglypha Eurycercus Gaeumannomyces
Gelasinospora Gleichenia Globigerina Globigerinoides Globorotalia Gloeotrichia Glomus Glyptotendipes Grammitis
Gymnocarpium Heleopera Heterotrissocladius Histiopteris Huperzia Hyalosphenia Hymenophyllum Hypolepis Ilyocypris
Impagidinium Isoëtes Jamesonia Kretzschmaria Limnocythere Limnophyes Lingulodinium Lophosoria Lycopodiella Lycopodium
Lygodium Mallomonas Marsilea Matteuccia Meliola Micropsectra Microsorum Microtendipes Microthyrium Mougeotia Nebela
Neogloboquadrina Nephrolepis Neurospora Nitella Onoclea Operculodinium Ophioglossum Oreopteris Osmunda Paesia
Paratanytarsus Pediastrum Pellaea Phaeoceros Phegopteris Phymatosorus Pilularia Podospora Polypedilum Polypodium
Polystichum Polytrichum Procladius Psectrocladius Pseudoschizaea Pteridium Pteris Riccia Rivularia Salvinia
Scenedesmus Schizaea Selaginella Sergentia Sordaria Sphagnum Spiniferites Spirogyra Sporormiella Staurastrum
Stenochlaena Stictochironomus Synura Tanytarsus Tetraedron Tetraploa Thelypteris Tilletia Trichomanes Trigonopyxis
Trinema Trochammina Ustulina Valsaria Woodsia Woodwardia Zygnema
`;
