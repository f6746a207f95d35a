/** Genera of seed plants whose pollen is counted, from all continents. */
export const PLANTS = `
Abies Abutilon Acacia Acaena Acalypha Acanthus Acer Achillea Aconitum Acorus Actaea Adansonia Adenostoma Adonis Adoxa
Aegopodium Aesculus Aextoxicon Afzelia Agathis Agave Agrimonia Agrostemma Agrostis Ailanthus Ajuga Albizia Alchemilla
Alchornea Aldrovanda Alisma Allium Allocasuarina Allophylus Alnaster Alnus Aloe Alternanthera Althaea Altingia Alyssum
Amaranthus Ambrosia Amelanchier Ammi Amorpha Anacardium Anagallis Anchusa Andromeda Androsace Anemone Angelica
Antennaria Anthemis Anthericum Anthoceros Anthospermum Anthriscus Anthyllis Antidesma Apium Aquilegia Arabis Aralia
Araucaria Arbutus Arceuthobium Arctium Arctostaphylos Arctous Arenaria Argania Aristotelia Armeria Arnica Artemisia
Arum Asarum Ascarina Asparagus Asperula Asphodeline Asphodelus Astelia Aster Astragalus Astrantia Astronium Atriplex
Atropa Austrocedrus Avena Avicennia Azorella Baccharis Balanites Ballota Banksia Barringtonia Bartsia Bauhinia Begonia
Bellis Berberis Berula Beta Betula Bidens Bistorta Blepharis Bocconia Boerhavia Bombax Borago Borassus Borreria Boscia
Boswellia Brachystegia Brasenia Brassica Bridelia Brosimum Bruguiera Bryonia Buddleja Bupleurum Bursera Butomus Buxus
Byrsonima Cadaba Calamus Calendula Calla Calligonum Callitriche Callitris Calluna Caltha Calystegia Camellia Campanula
Canarium Cannabis Canthium Capparis Capsella Caragana Cardamine Carduus Carex Carlina Carpinus Carthamus Carum Carya
Casearia Cassia Cassiope Castanea Castanopsis Casuarina Cathaya Ceanothus Cecropia Cedrela Cedrus Ceiba Celastrus
Celtis Centaurea Centaurium Centranthus Cephalanthus Cerastium Ceratonia Ceratophyllum Cercidiphyllum Cercis
Cercocarpus Cerealia Cerinthe Ceriops Chaerophyllum Chamaecyparis Chamaedaphne Chamaenerion Chamaerops Chelidonium
Chenopodium Chrysanthemum Chrysolepis Chrysosplenium Cichorium Cicuta Circaea Cirsium Cissus Cistus Citrus Cladium
Claytonia Clematis Cleome Clethra Cliffortia Clusia Cocos Coffea Colchicum Comarum Combretum Commelina Commiphora
Comptonia Conium Conocarpus Conopodium Convallaria Convolvulus Copaifera Coprosma Corchorus Cordia Cordyline Corema
Coriaria Coris Cornus Coronilla Corrigiola Corydalis Corylus Cotinus Cotoneaster Cousinia Crassula Crataegus Crepis
Crocus Crotalaria Croton Cryptomeria Cucumis Cucurbita Cunninghamia Cuphea Cupressus Curatella Cuscuta Cycas
Cyclobalanopsis Cynoglossum Cynometra Cyperus Cytisus Dacrycarpus Dacrydium Dalbergia Dalea Daphne Daucus Decodon
Delphinium Dendrosenecio Descurainia Desmodium Dianthus Diapensia Didymopanax Diervilla Digitalis Dioscorea Diospyros
Dipsacus Dipterocarpus Dodonaea Dombeya Draba Dracaena Dracophyllum Drimys Drosera Dryas Drypetes Dulichium Duschekia
Echinops Echium Elaeagnus Elaeis Elaeocarpus Elatine Eleocharis Elodea Elymus Embothrium Empetrum Engelhardia Ephedra
Epilobium Eranthis Eremurus Erica Erigeron Eriocaulon Eriogonum Eriophorum Erodium Eryngium Erythrina Escallonia
Eucalyptus Euclea Eucommia Eucryphia Eugenia Euonymus Eupatorium Euphorbia Euphrasia Eurya Euterpe Excoecaria
Fagopyrum Fagus Fallopia Ferula Festuca Ficus Filago Filipendula Fitzroya Foeniculum Fragaria Frangula Frankenia
Fraxinus Fuchsia Fumana Fumaria Fuscospora Gagea Galeopsis Galium Garcinia Garrya Gaultheria Genista Gentiana
Gentianella Geranium Geum Gilia Ginkgo Gladiolus Glaucium Glaux Glechoma Gleditsia Globularia Glochidion Glyceria
Glyptostrobus Gnaphalium Gnetum Gomphrena Gossypium Grevillea Grewia Griselinia Gunnera Gypsophila Hagenia Halimium
Halocarpus Haloragis Hamamelis Hebe Hedera Hedyosmum Hedysarum Helianthemum Helianthus Helichrysum Heliotropium
Helleborus Heracleum Herniaria Hibiscus Hieracium Hippocrepis Hippophaë Hippuris Holoptelea Hordeum Hornungia
Hottonia Humulus Hydrangea Hydrocharis Hydrocotyle Hyeronima Hymenocardia Hyoscyamus Hypecoum Hypericum Hyphaene
Hypochaeris Hyptis Ilex Illecebrum Impatiens Indigofera Inga Inula Ipomoea Iriartea Iris Isoberlinia Itea Iva Jasione
Jasminum Jatropha Juglans Juncus Juniperus Justicia Kalmia Keteleeria Knautia Knightia Kobresia Kochia Koenigia Kunzea
Lactuca Lagarostrobos Lagerstroemia Laguncularia Lamium Lannea Lapsana Larix Larrea Laserpitium Lathyrus Laurelia
Laurus Lavandula Lavatera Ledum Lemna Leontodon Lepidium Leptospermum Leucanthemum Libocedrus Ligusticum Ligustrum
Lilium Limonium Limosella Linaria Linnaea Linum Liquidambar Liriodendron Listera Lithocarpus Lithospermum Littorella
Lloydia Lobelia Loiseleuria Lolium Lomatia Lonicera Lophira Lophozonia Loranthus Lotus Ludwigia Lupinus Luzula Lychnis
Lycium Lycopus Lygeum Lysichiton Lysimachia Lythrum Macaranga Maclura Maerua Maesa Magnolia Maianthemum Mallotus Malus
Malva Mangifera Manihot Manilkara Marrubium Matricaria Mauritia Mauritiella Maytenus Medicago Melaleuca Melampyrum
Melandrium Melia Melilotus Mentha Menyanthes Mercurialis Mertensia Metasequoia Metrosideros Meum Miconia Milicia
Mimosa Minuartia Misodendrum Mitracarpus Mitragyna Moehringia Montia Morella Morus Muehlenbeckia Musa Musanga Muscari
Mutisia Myosotis Myrcia Myrica Myricaria Myriophyllum Myrsine Myrtus Najas Narcissus Nardus Narthecium Nassauvia
Nasturtium Nauclea Nelumbo Nemopanthus Nepeta Nerium Nestegis Nicotiana Nigella Nitraria Noaea Nothofagus Nuphar Nuxia
Nymphaea Nymphoides Nypa Nyssa Odontites Oenanthe Oenothera Olea Onobrychis Ononis Onopordum Opuntia Orchis Origanum
Orlaya Ornithogalum Ornithopus Orobanche Oryza Ostrya Ostryopsis Osyris Oxalis Oxycoccus Oxyria Oxytropis Paeonia
Paliurus Pandanus Panicum Papaver Parietaria Parinari Parnassia Paronychia Parrotia Parthenocissus Passerina Pastinaca
Pedicularis Peganum Pentaphylloides Peperomia Peplis Persicaria Petalostemum Petasites Peucedanum Phacelia Phalaris
Phaseolus Phellodendron Phillyrea Phleum Phlomis Phlox Phoenix Phormium Phragmites Phyllanthus Phyllocladus Phyllodoce
Physalis Phyteuma Picea Picris Pilea Pilgerodendron Pimelea Pimpinella Pinguicula Pinus Piper Pistacia Pistia Pisum
Pittosporum Plagianthus Planera Plantago Platanus Platycarya Pleurospermum Plumbago Poa Podocarpus Polemonium
Polycarpon Polygala Polygonatum Polygonum Polylepis Polyscias Pomaderris Pontederia Populus Portulaca Potamogeton
Potentilla Poterium Pouteria Prenanthes Primula Proserpinaca Prosopis Protea Protium Prumnopitys Prunella Prunus
Pseudolarix Pseudopanax Pseudotsuga Pseudowintera Psychotria Ptelea Pterocarpus Pterocarya Pulicaria Pulmonaria
Pulsatilla Punica Purshia Pycnanthus Pyrola Pyrus Quercus Quintinia Radiola Ranunculus Rapanea Raphanus Raphia
Reaumuria Reseda Retama Rhamnus Rheum Rhinanthus Rhizophora Rhodiola Rhododendron Rhus Rhynchospora Ribes Ricinus
Robinia Rorippa Rosa Rosmarinus Rubia Rubus Rumex Ruppia Ruscus Ruta Sabal Sagina Sagittaria Salicornia Salix Salsola
Salvadora Salvia Sambucus Samolus Sanguisorba Sanicula Sapium Saponaria Sarcobatus Sarcopoterium Sarothamnus
Sarracenia Sassafras Saururus Saussurea Saxegothaea Saxifraga Scabiosa Scandix Schefflera Scheuchzeria Schinus
Schoenoplectus Schoenus Sciadopitys Scilla Scirpus Scleranthus Scorzonera Scrophularia Scutellaria Secale Sedum
Sempervivum Senecio Sequoia Sequoiadendron Serratula Sesamum Seseli Shepherdia Sherardia Shorea Sibbaldia Sideritis
Silene Sinapis Sisymbrium Sium Sloanea Smilax Solanum Soldanella Solidago Sonchus Sonneratia Sophora Sorbus Sorghum
Sparganium Spartina Spergula Spergularia Spermacoce Sphaeralcea Spiraea Spondias Stachys Staphylea Stellaria Stellera
Sterculia Stipa Stoebe Stratiotes Strychnos Styrax Suaeda Subularia Succisa Swertia Symphonia Symphoricarpos Symphytum
Symplocos Syringa Syzygium Tabebuia Tamarindus Tamarix Tamus Tanacetum Tapirira Taraxacum Tarchonanthus Taxodium Taxus
Tepualia Terminalia Tetraclinis Tetrorchidium Teucrium Thalictrum Thesium Thlaspi Thuja Thymelaea Thymus Tilia
Tofieldia Torilis Toxicodendron Tragopogon Trapa Trema Trianthema Tribulus Trichilia Trichophorum Trientalis Trifolium
Triglochin Triplochiton Triticum Trollius Tsuga Tulipa Turgenia Tussilago Typha Uapaca Ulex Ulmus Umbilicus Urtica
Utricularia Vaccinium Valeriana Valerianella Vallea Vallisneria Veratrum Verbascum Verbena Vernonia Veronica Viburnum
Vicia Vinca Viola Virola Viscaria Viscum Vitex Vitis Wahlenbergia Weinmannia Widdringtonia Xanthium Xylopia Xyris
Yucca Zannichellia Zanthoxylum Zea Zelkova Ziziphus Zostera Zygophyllum
`;
