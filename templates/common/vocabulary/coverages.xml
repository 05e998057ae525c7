<!-- Lines of property and casualty insurance, with their coverages and perils. -->
<vocabulary format="1">
  <!-- A word that has other uses, such as "fire" or "PD", names a coverage only where it stands
    alone. -->

  <line id="personal auto">
    <has>personal auto, personal automobile, private passenger, ppa, motorcycle</has>
  </line>
  <line id="commercial auto">
    <has>commercial auto, commercial automobile, business auto, trucking</has>
  </line>
  <line id="homeowners">
    <has>homeowners, home owners, renters, condominium owners, mobile home, manufactured home</has>
  </line>
  <line id="dwelling"><has>dwelling fire, dwelling property, dwelling program</has></line>
  <line id="farmowners"><has>farmowners, farm owners, farm and ranch</has></line>
  <line id="workers compensation">
    <has>workers compensation, workers comp, worker's compensation, workmen's compensation</has>
  </line>
  <line id="general liability"><has>general liability, cgl</has></line>
  <line id="medical malpractice">
    <has>medical malpractice, medical professional, physicians and surgeons, hospital
      professional</has>
  </line>
  <line id="professional liability">
    <has>professional liability, errors and omissions, directors and officers, employment
      practices</has>
  </line>
  <line id="commercial property">
    <has>commercial property, commercial fire, fire and allied lines</has>
  </line>
  <line id="commercial multiple peril">
    <has>commercial multiple peril, commercial multi peril, commercial package, businessowners,
      business owners</has>
  </line>
  <line id="umbrella">
    <has>personal umbrella, commercial umbrella, umbrella liability, excess liability</has>
  </line>
  <line id="inland marine"><has>inland marine, pet insurance, travel insurance</has></line>
  <line id="ocean marine"><has>ocean marine, boatowners, watercraft program, yacht</has></line>
  <line id="earthquake"><has>earthquake insurance, earthquake program</has></line>
  <line id="flood"><has>flood insurance, flood program, private flood</has></line>
  <line id="crop"><has>crop hail, crop insurance</has></line>
  <line id="cyber"><has>cyber liability, cyber insurance</has></line>
  <line id="crime"><has>commercial crime, burglary and theft</has></line>
  <line id="fidelity and surety"><has>fidelity and surety, surety bond, fidelity bond</has></line>
  <line id="boiler and machinery"><has>boiler and machinery</has></line>
  <line id="aircraft"><has>aircraft liability, aviation</has></line>
  <line id="credit">
    <has>credit insurance, credit property, mortgage guaranty, financial guaranty</has>
  </line>
  <line id="warranty"><has>warranty insurance, service contract reimbursement</has></line>

  <!-- Auto. -->
  <coverage id="liability">
    <has>liability</has>
    <is>liab, csl, combined single limit, bi and pd, bi/pd, bipd</is>
  </coverage>
  <coverage id="bodily injury" part-of="liability">
    <has>bodily injury</has>
    <starts>bi</starts>
    <ends>bi</ends>
    <is>rbi</is>
    <unless>um, uim, uninsured, underinsured</unless>
  </coverage>
  <coverage id="property damage" part-of="liability">
    <has>property damage</has>
    <is>pd, pd liability, pd liab</is>
    <unless>um, uim, uninsured, underinsured</unless>
  </coverage>
  <coverage id="medical payments" part-of="liability">
    <has>medical payments, med pay, medpay, coverage f</has>
    <is>mp, med</is>
  </coverage>
  <coverage id="personal injury protection" part-of="liability">
    <has>personal injury protection, pers injury prot, pip, no fault, first party benefits</has>
  </coverage>
  <coverage id="uninsured and underinsured motorists" part-of="liability">
    <has>um uim, uninsured and underinsured, uninsured underinsured, unins underins</has>
  </coverage>
  <coverage id="uninsured motorists" part-of="uninsured and underinsured motorists">
    <has>uninsured, umbi</has>
    <is>um, um bi, umb</is>
  </coverage>
  <coverage id="underinsured motorists" part-of="uninsured and underinsured motorists">
    <has>underinsured, uimbi</has>
    <is>uim, uim bi, unb</is>
  </coverage>
  <coverage id="uninsured motorists property damage" part-of="uninsured and underinsured motorists">
    <has>umpd, uimpd, um pd, uninsured motorists property damage, uninsured property damage,
      collision deductible waiver</has>
  </coverage>
  <coverage id="physical damage">
    <has>physical damage, phys dam, phys damage</has>
    <is>apd, phd, physd, phys</is>
  </coverage>
  <coverage id="collision" part-of="physical damage">
    <has>collision, coll</has>
    <is>col</is>
  </coverage>
  <coverage id="comprehensive" part-of="physical damage">
    <has>comprehensive, other than collision, otc</has>
    <is>comp, cmp</is>
  </coverage>
  <coverage id="specified causes" part-of="physical damage">
    <has>specified causes, specified causes of loss, special causes of loss, specified perils</has>
    <is>scol</is>
  </coverage>
  <coverage id="towing" part-of="physical damage"><has>towing, roadside assistance</has></coverage>
  <coverage id="rental" part-of="physical damage">
    <has>rental reimbursement, transportation expense</has>
    <is>rental, rent</is>
  </coverage>
  <coverage id="loan or lease gap" part-of="physical damage">
    <has>loan lease, lease gap</has>
  </coverage>
  <coverage id="hired and non-owned" part-of="liability">
    <has>hired auto, non owned auto, hired and non owned</has>
  </coverage>
  <coverage id="garagekeepers"><has>garagekeepers</has></coverage>
  <coverage id="cargo"><has>cargo</has></coverage>

  <coverage id="minor coverages">
    <starts>minor coverages, optional coverages, miscellaneous coverages, other coverages</starts>
  </coverage>

  <!-- Homeowners, dwelling and farm: forms, coverages and perils. -->
  <coverage id="owners form"><is>owners, owners forms, homeowners forms</is></coverage>
  <coverage id="tenants form"><is>tenants, renters, tenants form</is></coverage>
  <coverage id="condominium form">
    <is>condo, condominium, condominium form, unit owners</is>
  </coverage>
  <coverage id="dwelling">
    <has>coverage a</has>
    <is>dwelling</is>
  </coverage>
  <coverage id="other structures"><has>other structures, coverage b</has></coverage>
  <coverage id="contents">
    <has>personal property, coverage c</has>
    <is>contents, bpp</is>
  </coverage>
  <coverage id="loss of use">
    <has>loss of use, additional living expense, fair rental value, coverage d</has>
  </coverage>
  <coverage id="personal liability" part-of="liability">
    <has>personal liability, coverage e</has>
  </coverage>
  <coverage id="fire"><is>fire, fire and lightning, fire lightning, lightning, smoke</is></coverage>
  <coverage id="wildfire" part-of="fire"><has>wildfire, brush fire</has></coverage>
  <coverage id="extended coverage">
    <has>extended coverage, allied lines</has>
    <is>ec</is>
  </coverage>
  <coverage id="wind and hail">
    <has>wind hail, wind and hail, windstorm, severe convective storm, tornado</has>
    <is>wind, hail, w/h, wh</is>
  </coverage>
  <coverage id="hurricane">
    <has>hurricane, named storm, tropical storm</has>
    <unless>non hurricane, excluding</unless>
  </coverage>
  <coverage id="water">
    <has>water damage</has>
    <is>water</is>
  </coverage>
  <coverage id="weather water" part-of="water">
    <has>water weather, weather water, freeze, winter storm</has>
  </coverage>
  <coverage id="non-weather water" part-of="water">
    <has>water non weather, non weather water</has>
  </coverage>
  <coverage id="water backup" part-of="water">
    <has>water backup, water back up, sewer backup</has>
  </coverage>
  <coverage id="theft"><is>theft, burglary, robbery, crime</is></coverage>
  <coverage id="vandalism"><has>vandalism, vmm, v&amp;mm, v. &amp; m. m.</has></coverage>
  <coverage id="all other perils">
    <has>all other perils, other perils, aop</has>
    <is>all other</is>
  </coverage>
  <coverage id="earthquake">
    <has>earthquake, earth movement</has>
    <is>eq</is>
  </coverage>
  <coverage id="flood"><is>flood</is></coverage>
  <coverage id="sinkhole"><has>sinkhole, mine subsidence</has></coverage>
  <coverage id="scheduled property">
    <has>scheduled personal property, scheduled property</has>
  </coverage>
  <coverage id="livestock"><is>livestock, farm machinery</is></coverage>

  <!-- Workers' compensation. -->
  <coverage id="indemnity">
    <has>indemnity</has>
    <unless>company, co, insurance, medical, med</unless>
  </coverage>
  <coverage id="medical">
    <has>medical</has>
    <unless>malpractice, professional, company, insurance, indemnity</unless>
  </coverage>
  <coverage id="employers liability"><has>employers liability</has></coverage>

  <!-- General, professional and excess liability. -->
  <coverage id="premises and operations" part-of="liability">
    <has>premises operations, premises and operations, prem ops, premops</has>
    <is>premises</is>
  </coverage>
  <coverage id="products" part-of="liability">
    <has>products completed operations, products and completed operations, products liability,
      completed operations</has>
    <is>products</is>
  </coverage>
  <coverage id="personal and advertising injury" part-of="liability">
    <has>advertising injury</has>
  </coverage>
  <coverage id="liquor" part-of="liability"><has>liquor liability</has></coverage>
  <coverage id="pollution" part-of="liability"><has>pollution</has></coverage>
  <coverage id="physicians" part-of="liability">
    <is>physicians, surgeons, physicians and surgeons</is>
  </coverage>
  <coverage id="hospitals" part-of="liability"><is>hospitals, facilities</is></coverage>
  <coverage id="allied health" part-of="liability">
    <is>dentists, nurses, allied health</is>
  </coverage>
  <coverage id="errors and omissions" part-of="liability"><has>errors and omissions</has></coverage>
  <coverage id="directors and officers" part-of="liability">
    <has>directors and officers</has>
  </coverage>
  <coverage id="employment practices" part-of="liability">
    <has>employment practices</has>
    <is>epl, epli</is>
  </coverage>
  <coverage id="cyber"><is>cyber, data breach</is></coverage>
  <coverage id="umbrella"><is>umbrella, umbrella liability, excess liability</is></coverage>

  <!-- Commercial property, marine and bonds. -->
  <coverage id="property"><is>property</is></coverage>
  <coverage id="building" part-of="property"><is>building, bldg</is></coverage>
  <coverage id="business income" part-of="property">
    <has>business income, business interruption, time element, extra expense</has>
  </coverage>
  <coverage id="basic group I" part-of="property">
    <has>basic group i</has>
    <is>bg i, group i</is>
  </coverage>
  <coverage id="basic group II" part-of="property">
    <has>basic group ii</has>
    <is>bg ii, group ii</is>
  </coverage>
  <coverage id="special causes" part-of="property">
    <has>special causes, special causes of loss</has>
  </coverage>
  <coverage id="equipment breakdown"><has>equipment breakdown, boiler and machinery</has></coverage>
  <coverage id="builders risk"><has>builders risk</has></coverage>
  <coverage id="contractors equipment"><has>contractors equipment</has></coverage>
  <coverage id="terrorism"><has>terrorism</has></coverage>
  <coverage id="hull"><is>hull</is></coverage>
  <coverage id="protection and indemnity"><has>protection and indemnity</has></coverage>
  <coverage id="employee dishonesty">
    <has>employee dishonesty, employee theft, forgery</has>
    <is>fidelity</is>
  </coverage>
  <coverage id="surety"><is>surety, contract surety, commercial surety</is></coverage>
</vocabulary>
