format: 1
kind: module
id: occupancy
title: Occupancy and fall height
source: The design
basis: assumption
group: Occupancy and location
rules:
  use:
    title: Occupancy
    note: Each code maps the occupancy to its own load category. Give category to choose one directly.
    input:
      descriptive: true
      choices:
        dwelling-internal: Inside a single dwelling
        dwelling-balcony: Balcony or roof of a single dwelling
        residential-shared: Communal area of a residential building
        office: Office
        circulation: Stairs, landings and corridors
        restaurant: Restaurant or bar
        fixed-seating: In front of fixed seating
        retail: Retail area
        crowd: Area subject to crowding

  drop_height:
    title: Fall height
    symbol: h_drop
    unit: m
    input: {min: 0, max: 1000, descriptive: true}

headings:
  use:
    [Usage, Occupancy, Occupancy class, Building use, Use class, Area type, Gebruik, Gebruiksfunctie, Functie,
     Nutzung, Utilisation des locaux, Destination, Affectation, Category, Categorie, Kategorie, Load class,
     Load category, Gebruikscategorie, Nutzungskategorie, Catégorie d'exploitation]
  category:
    [Usage, Occupancy, Occupancy class, Use class, Gebruik, Nutzung, Category, Categorie, Kategorie,
     Load class, Load category, Gebruikscategorie, Nutzungskategorie, Catégorie d'exploitation]
  drop_height: [Drop, Fall, Fall height, Valhoogte, Absturzhöhe, Hauteur de chute]
