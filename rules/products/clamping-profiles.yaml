format: 1
kind: module
id: clamping-profiles
title: Base channels
source: Baidjoe, Van Lancker and Belis (2018), section 11.3
basis: published
group: Base channel
rules:
  profile:
    title: Base channel from catalogue
    note: Or give the channel's stiffness.
    input:
      choices_from: profile_catalogue
      excludes: [rotational_stiffness, translational_stiffness]

  profile_catalogue:
    title: Channel stiffness per metre
    table:
      by: [profile]
      columns:
        catalogue_rotational_stiffness: {title: Rotational stiffness, symbol: K_r, unit: kNm/m}
        catalogue_translational_stiffness: {title: Translational stiffness, symbol: K_t, unit: kN/m2}
      rows:
        q-railing-easy-glass-pro-u: [53.9, 6520]

  profile_catalogue_limits:
    title: Channel limits
    since: "0.3"
    note: Give these columns with the two above. A row that lacks them is not checked against them.
    table:
      by: [profile]
      columns:
        catalogue_profile_depth: {title: Glass embedment as tested, symbol: a, unit: mm}
        catalogue_profile_moment: {title: Working moment capacity at top of channel, symbol: m_R, unit: kNm/m}
        catalogue_profile_thinnest: {title: Minimum glass thickness, symbol: h_min, unit: mm}
        catalogue_profile_thickest: {title: Maximum glass thickness, symbol: h_max, unit: mm}
      rows:
        q-railing-easy-glass-pro-u: [100, not-applicable, not-applicable, not-applicable]
        otherwise: [not-applicable, not-applicable, not-applicable, not-applicable]

  rotational_stiffness:
    title: Channel rotational stiffness per metre
    symbol: K_r
    unit: kNm/m
    note: In kNm/rad per metre of channel, from a load test (see the system profile-test). Or choose a base channel from the catalogue.
    input: {min: 1, max: 1000000, default: catalogue_rotational_stiffness if given(profile) else required}

  translational_stiffness:
    title: Channel translational stiffness per metre
    symbol: K_t
    unit: kN/m2
    note: From a load test (see the system profile-test). Or choose a base channel from the catalogue.
    input:
      min: 100
      max: 100000000
      default: catalogue_translational_stiffness if given(profile) else required

  is_the_papers_profile:
    title: Channel from the published tests
    since: "0.2"
    source: The design
    basis: derived
    formula: given(profile) and profile == "q-railing-easy-glass-pro-u"

  mean_stiffness:
    title: Mean channel stiffness
    when: given(profile) and profile == "q-railing-easy-glass-pro-u"
    advice: >-
      The channel stiffness is the mean of five top-fixed specimens, which ranged from 29 to 77 kNm/m. An
      installed channel may be much less stiff.

headings:
  profile:
    [Channel, Base channel, Shoe, Base shoe, Profiel, Klemprofiel, Profil, Klemmprofil, Bodenprofil,
     Profil de sol]
