# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 9
target: konsole
version: konsole 25.04.2
profile: xterm
intermittent:
  fail:
  - SGR.58.2
  - SGR.58.2.COLON
  - SGR.58.5
  - SGR.58.5.COLON
  - SGR.59
  - SIXEL
  differs:
  - DCH
  - SGR.58.2
  - SGR.58.2.COLON
  - TEXT.CLUSTER
  - TEXT.WIDE
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a na19
    unsupported: atr8 ba3l s91r
    blocked: 5ipv krgh x9ox
  ANNOUNCE.2:
    pass: d96a na19
    unsupported: atr8 ba3l s91r
    blocked: 5ipv krgh
  ANNOUNCE.3:
    pass: d96a e53i na19
    unsupported: atr8 ba3l
    blocked: 5ipv
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b a6jh akah b29t dydw fkrl h3tk h9wo kbjk mmdz na19 nsqy
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 3adg 4ikk 5j57 5kgy 788j 82qy amrn atoa chod d758 dy7g e4dn fgfk h7gm hay7 jii5 js26 kxvf mi3d mmdz n16c na19 nime o1ge okg0 pa1u pokr t3wg tmth v3pm vdre vpq5 wfdq wy9a xiuv
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8suy 9gew 9tpb c23f cm8x dujy fc5u giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar wb30 zisw zq4e
  CHA:
    pass: 0svr 192v 1e1g 3qf4 3tbd 3zes 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps anp6 bxfm d758 d9ic e4dn h6us h9wo hay7 jsxl mf7q mguh mqhy mzgm na19 nk8o oqxp rfjs snzh swds tkrm vpq5 y4ec y5vg
    blocked: 05tu 4r87 6utj dis4 dysu idx6 j5vo kg3s ljor maja nkay nl2t nsfj stn5 uhqa
  CHT:
    pass: 4813 4ikk 5j57 6ag9 82qy 8n79 amrn atoa chod cn3x d758 dy7g e4dn fgfk h7gm hay7 jii5 kxvf mf7q mi3d n16c nime o1ge okg0 pa1u pokr qoc2 t3wg tmth tvaw tzqn u6ft v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1y4j 47ox 4mkz 80sw 8rnq 8suy 9tpb c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s q66b qfiv r0uq t3oo tp08 v259 vmar wb30 zisw
  CMD:
    pass: truk
  CNL:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 amrn atoa bj2k c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo ktbn kxvf lqqu mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg z3ja zg1y
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
  CPL:
    pass: 0ccj 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 82qy 8n79 8p78 amrn atoa bj2k bwg9 c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 ijgj jii5 knpo kxvf mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w rp92 si0q t2k7 t3wg tj06 tj8y tmth v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z1la z3ja
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 vls0 yirf
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw fkrl h1mt h9wo kbjk na19 nsqy svy3 vpq5 vrk1 wi5z ws7c zrpi
    blocked: 06bq jpit kg3s kyxd nkay wgt5
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw fkrl h9wo kbjk ldmq na19 nsqy
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  CRM:
    pass: i25p j9ln na19
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 3adg 4813 4ikk 5j57 788j 82qy 8n79 a6jh amrn atoa chod cn3x d758 dfaq dnj2 dy7g e4dn fgfk h7gm h9wo hay7 jii5 kxvf mf7q mi3d mmdz n16c na19 nime o1ge okg0 pa1u pokr rwkk t3wg tmth tzqn v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8cyv 8dyt 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x fc5u g0z4 gaqi giq2 h3tn hbxr idx6 kk61 l8q8 lxze nkay nmmt oamz p64t p67s pdi9 pt6z q66b qfiv r0uq rc0q ro9v sm21 syii t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUD:
    pass: 0ccj 1e1g 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 a6jh amrn atoa bj2k c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo h9wo hay7 ijgj jii5 knpo knuk kxvf lqqu mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 rwkk si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 vxyv wfdq wy9a xa90 xch9 xirm xiuv y5vg z3ja zg1y
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f idx6 l7ho l8q8 n7r6 nkay oamz pfe3 qw5o roeb sdo4 v259 yirf
  CUF:
    pass: 1e1g 4813 4ikk 5j57 6ag9 6z0b 82qy 8n79 a6jh amrn atoa chod cn3x d758 dy7g e4dn fgfk h7gm h9wo hay7 jii5 kxvf mf7q mi3d n16c na19 nime o1ge okg0 pa1u pokr qoc2 rwkk t3wg tmth tzqn u6ft u71u v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 ioha kk61 l8q8 nkay nmmt oamz p64t p67s pt6z q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1e1g 1rz0 20bj 3qf4 3tbd 3zes 4f7d 4kd6 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps anp6 b3pd bxfm d758 d9ic e4dn eo4g fa5t fm0q gbob h6us h9wo hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mqhy mzgm nk8o nsu2 oo9v oqxp p2i4 psfp rdgr rfjs rwkk snzh swds t5ys tkrm um8w vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    fail: origin/line=past
    differs: treats-every-line-below-the-bottom-margin-alike-in-origin-mode
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu eg6j idx6 j5vo j9od jx2o kg3s ljor maja nkay nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  CUU:
    pass: 0ccj 1e1g 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 82qy 8n79 8p78 9xne a6jh amrn atoa bj2k bwg9 c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo hay7 ijgj jii5 knpo kxvf mf7q mi3d n16c na19 nime noze npde o1ge okg0 pa1u pokr pu8w rp92 rwkk si0q t2k7 t3wg tj06 tmth v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z1la z3ja
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f idx6 l7ho l8q8 n7r6 nkay oamz pfe3 qw5o sdo4 v259 vls0 yirf
  DA1:
    pass: 1e1g 7qf8 a6jh h9wo o7vc xmwv
    differs: does-not-answer-another-request
    blocked: nkay
  DA2:
    pass: 1e1g 9we9 a6jh h9wo xmwv
    differs: does-not-answer-an-echo-of-its-own-answer
    blocked: nkay
  DA3:
    pass: w0o9 xmwv
    differs: does-not-answer-another-request
  DC1:
    pass: d96a
  DC2:
    pass: d96a
  DC3:
    pass: d96a
  DC4:
    pass: d96a
  DCH:
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 82qy 8a7j 8c7w 8esc 8h2e 8p78 a6jh amrn atoa b72e bacw bj2k bwg9 c32w chod d6la d758 ddny dy7g e4dn efmd eqx6 f1w8 fgfk g3hg g5v2 gg4f gj8u h7gm h8yo h9wo hay7 hkre hpbb ijgj jfww jhtn jii5 kdsx knpo kxvf kyvg lgna lqqu mi3d n16c n4ge na19 nime no4n noze o1ge okg0 pa1u pbc4 pbkj pokr pu8w pugy qoc2 ra9d rh48 rp92 rr8z s60k si0q sk7t swwa sx1w t00c t2k7 t3wg tj06 tmth tt0s tzqn u7s9 v3pm vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp y5vg y793 yo9h z1la z3ja
    fail: moves-renditions-with-their-characters
    differs: keeps-a-pending-wrap-where-the-terminal-does-so within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nkay nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 6wqb 6xo4 bnmg kh09 vpq5
    differs: after/DECSTBM after/SGR.2 after/SGR.3 after/SGR.4.1 after/SGR.53 after/SGR.7 after/SGR.8 after/SGR.9 coloured keeps-a-direct-colour-of-the-pen moves-the-margins-to-the-edges-of-the-screen origin resets-origin-mode
    blocked: jpit pxsd spgx vls0
    unobservable: 1zgo 7p1r br93
  DECANM:
    pass: 4jhg 5xk2 cl75 d468 e2om f6mo twor u9xz v0zd
    differs: after/SGR.100 after/SGR.2 after/SGR.3 after/SGR.4.1 after/SGR.53 after/SGR.7 after/SGR.8 after/SGR.9 after/SGR.90 puts-the-set-in-g1-aside suspends-autowrap suspends-insert-mode suspends-new-line-mode suspends-origin-mode suspends-the-character-sets suspends-the-rendition
    blocked: 3c60 q84u xdza
    unobservable: 7p1r br93
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3 na19 vpq5
    blocked: ddam mhn1 z8my
  DECAWM:
    pass: 02zs 0a1o 164z 1e1g a3ce a6jh akah bnmg dydw fkrl fq1t gtv8 h9wo kbjk n5r1 nsqy s28a s4gz vpq5 wi5z ws7c xx4t zrpi
    blocked: 01j8 7k4k 8c95 9wmv bxi2 jpit jt18 kdmy nkay o1jq pdiw qilr vdwq ywml z6n7
    unobservable: na19
  DECBI:
    unsupported: 02zs 4zpa akah b29t dydw eym1 fkrl h3tk ji21 kbjk kpej na19 nsqy qssu tooe vpq5
    blocked: 01j8 7k4k 8c95 9wmv ccux jpit k4s4 kdmy o1jq pdiw pn00 qilr vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECCARA:
    pass: 811y
    unsupported: 0aik 0dau 0onq 0vc2 0vl3 134q 1d7g 1df0 1qsd 1rfp 1wi3 27hk 2epv 2f76 2fqw 2lgn 2o7d 36py 36v3 3gti 3l8a 3wnb 452m 4fhn 4fqy 4w5z 5571 5i6l 5ilx 5sln 5x8s 6duk 6ojv 6ws9 73ai 73xs 7rt5 7swo 84dt 8ac2 8ssw 8y5k 99mi 99vn 9e52 9jnl 9r82 9s2w axe4 az98 b4yr ba0i bbhu btdx bxt0 cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej eobg eqdg ewyg fcxz fdsk ffh8 flx6 g1j1 g6sz gb9i ghlh gp97 gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro lfaf lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm p2qw pdwe pn1j polp q2m4 qq68 r3je r6zu rjf8 rsuq rw5o rwca sb8h sgnj sjh0 sno4 sywh t5jb thnd tlek tyel tzb2 uahp uly7 v0fh v3no vmu0 vo0x vpq5 vrzg w9qn wefe wkvc wsdr x1zw xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zoop zruu
    blocked: 6ec1 l6sh qko0 z9an
    unobservable: 1f1e alcq enk2 ftfl jvnx kqu7 l3t5 v0gq vffz xct1 zhnb
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 60ua 6d6y 71bz 7p1r 8j3v b29t b7x7 bnmg br93 dydw h1mt k8y4 o095 ps60 qw4r vdmo
    blocked: 3tpm 57up a2th jpit jq4l m12w sxj3 u9on ulop we8p wgt5
  DECCKM:
    pass: 3qe3
    unobservable: 6yl3 na19 o5nw ry7z
  DECCOLM:
    pass: i8af jalj lgr6 o0ot
    differs: resets-origin-mode-along-with-the-width
    blocked: llxo
    unobservable: 3t1o b07m egb0 jw8f ng42
  DECCRA:
    unsupported: 0dau 134q 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3tqq 452m 4f7d 5ilx 5x8s 6ojv 73ai 73xs 7bf1 7enj 7rt5 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w b4yr ba0i bbhu bp1h btdx cgou ctl6 cw53 e2dj emej eobg eqdg ffh8 fm0q g1j1 gfrf gjnh gt62 h52f hdkb he1t hm4g hm6p hrdl i0w8 ic5s iwqf iwya k5n4 kfro ktur lhwi lpeo lzq3 mu8m mw6y mxlf n54g na19 nkjg nvwp ofas ohk9 ojpv oqrb oqxp ox20 p1dm pik0 polp pueb pw87 q2m4 r6zu rfjs rsuq rty5 sgnj sjh0 sozm thnd u9oy uhqx v0fh vpq5 vw2v w9qn wefe wlyv wthj xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v ywrq z48y zb9o zeff zf6z zft9 zjk1 zmbv zqm1
    blocked: 0mgr 0y7s 1263 179o 3jz2 3tsr 3ysc 4oml 5fno 5gos 5iak 5pww 6nuk 6wm6 7v0r 85sy 8dt4 af2s an6l anfe aocq apf4 as0w atol aui5 awbf b7js bmq7 brsa bszf c7gi c8jd cgyy d3dz dkmk ek80 emqc f2ut fef0 ffin fhmv fim3 gaza gptk h180 haye hbal i4fg il86 iwn9 jdit knac la70 melu mh8q mj1x mucc o3nh o672 pkb2 qko0 qyx1 rk8y roda rsmr rv9l s6ol spqm srxl t3oo t6yg tezm ts2q u2b5 udc5 v7ic vj66 vr7l x5x7 x9pv xat1 xh4h yyor yzfx z19d z3dm zk6c zvlf
  DECDC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6ii4 6u62 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w chod cn3x d6la d758 dcjx ddny dy7g e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g0jf g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pu8w pugy qoc2 ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 t3wg tj06 tmth tt0s tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja zstz
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 ptgi q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vls0 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECDHL.BOTTOM:
    pass: 02zs 29ud avm8 dsjs fkrl p3dl vpq5 zrpi
    unobservable: kbjk
  DECDHL.TOP:
    pass: 02zs 29ud avm8 dsjs kbjk p3dl vpq5 zrpi
    unobservable: fkrl
  DECDSR.15:
    unsupported: u4zp
    blocked: ena5 ofaa
  DECDSR.25:
    unsupported: dm2p
    blocked: ena5 ofaa
  DECDSR.26:
    unsupported: q5u1
    blocked: ena5 i2rp ofaa ut9x
  DECDSR.5:
    unsupported: icm4
  DECDSR.53:
    unsupported: kztl
    blocked: vm8b we8p
  DECDSR.55:
    unsupported: kztl
    blocked: vm8b we8p
  DECDSR.56:
    unsupported: sscj
    blocked: vm8b we8p
  DECDSR.62:
    unsupported: hx62
    blocked: cm6h
  DECDSR.63:
    unsupported: 13ex c3ef
    blocked: cm6h
  DECDSR.75:
    unsupported: 8wun
    blocked: cm6h
  DECDSR.85:
    unsupported: oj32
    blocked: cm6h
  DECDSR.996:
    unsupported: 1e1g a6jh h9wo rygj
    blocked: nkay
  DECDWL:
    pass: 02zs 29ud avm8 ddor dsjs fkrl i9l9 k3bm kbjk opqy p3dl v52z vpq5 zrpi
    fail: brings-the-cursor-back-to-the-new-margin loses-the-right-half-of-the-row
    differs: is-ignored-under-declrmm
  DECEFR:
    pass: 3qe3 lc8c na19
    unobservable: 75rx ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0or3 134q 2d9a 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 7kuj 7rt5 8ssw 99vn 9gr8 9jnl 9s2w a5mf a74w b4yr b6fh ba0i bbhu btdx clya ctl6 e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 g1j1 gbtg gt62 h52f h9rh he1t hm4g hqco hrdl i0w8 iwqf iwya j90j k5n4 ka42 kfro kq0k lgna lhwi mw6y mxlf n54g na19 nkjg ojpv ojsp oqrb oubs ox20 p1dm p8e3 polp por3 q2m4 qmb1 r6zu rsuq s5dn sgnj sjh0 sx4d thnd ubeh v0fh vcbm vdbu vpq5 w7lz w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa y5vg y8pn ydzy yk13 yklk z48y zb9o zeff zf6z
    blocked: 0mgr 0y7s 1263 15ea 179o 3gs9 3ysc 4oml 4w48 4w5g 5fno 5gos 5pqt 5pww 6b9z 6ec1 7jed 7v0r 85sy 8dt4 98ul 9q97 anfe aocq apf4 aut0 awbf b9za bmq7 brsa bszf c7gi c8jd c9kh cgyy d3dz d4zz dkmk ffin fhmv g2n7 gaza gptk grbh h180 hao6 il86 iwn9 j31v jdit la70 melu mucc n7ub neeo o3nh pkb2 q7sr qko0 qyx1 rk8y roda rv9l s6ol srxl t3oo t6yg tezm u2b5 udc5 v7ic v9mb x5x7 x9pv xh4h y9mc yyor yzfx z2p1 zk6c zvlf
  DECFI:
    unsupported: 02zs 4eme akah b29t dydw eym1 fkrl ji21 kbjk kpej ms8n na19 nsqy qssu tooe vpq5
    blocked: 01j8 1xhc 6rwu 7k4k 8c95 9wmv jpit k4s4 kdmy o1jq pdiw qilr vdwq wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0nnp 0or3 134q 1cts 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gti 3kew 3uxh 452m 4wwa 5ilx 5x8s 6ljf 6ojv 72a6 73ai 73xs 7kuj 7rt5 8ssw 99vn 9jnl 9s2w a5mf b4yr b55w b6fh ba0i bbhu bjb5 btdx cgb2 ctl6 dpmd e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 g1j1 gana gbtg gq9a gt62 h3ba h52f h9rh he1t hfup hm4g hqco hrdl i0w8 iwqf iwya j90j jnpj k5n4 ka42 kfro kq0k l6kh l8xa lgna lhwi mctm mkgq mw6y mxlf n1lp n54g na19 nkjg nrkz ojpv ojsp oqjl oqrb ox20 p1dm polp por3 q2c0 q2m4 r6zu ri7x rsuq s5dn sgnj sjh0 sngv sx4d thnd tsq7 ubeh v0fh vcbm vgdw vpq5 w7lz w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa xtrd y5vg y8pn ydzy yk13 yklk z48y z7kd zb9o zeff zeg9 zf6z
    blocked: 0mgr 0y7s 1263 15ea 179o 22xd 3gs9 3ysc 4oml 4w48 4w5g 51v0 5fno 5gos 5pqt 5pww 61jb 6b9z 6ec1 7jed 7v0r 85sy 8dt4 922i 98ul 9q97 aifu anfe aocq apf4 aut0 awbf b9za bmq7 brsa bszf c7gi c8jd c9kh cgyy d3dz d4zz dkmk fbyq ffin fhmv ftss g2n7 gaza gptk grbh h180 hao6 il86 iwn9 j31v jdit jw3l l6t8 la70 m0t6 m9uf mc33 melu mucc n7ub neeo o3nh pkb2 q7sr qko0 qyx1 rk8y roda rv9l s6ol srxl t3oo t6yg tezm tiho u2b5 udc5 v7ic v9mb x5x7 x9pv xh4h y9mc yb0l ytum yvu5 yyor yzfx z2p1 zk6c zvlf
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6u62 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w chod cn3x d6la d758 dcjx ddny dy7g e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu ly15 mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pu8w pugy qoc2 r4ek ra9d rh48 rp92 rus1 s60k si0q sk7t swwa sx1w t2k7 t3ux t3wg tj06 tmth tt0s tugp tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vls0 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECID:
    pass: nub1
  DECINLM:
    pass: 3qe3
    blocked: j9ln
    unobservable: na19
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3
    unobservable: r1jk
  DECKPNM:
    pass: 3qe3
    unobservable: fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 1e1g 64gp 9k6d a6jh adla ag3r h9wo kdmy vpq5
    differs: makes-the-first-row-single makes-the-last-row-single
    unsupported: 7k4k 8c95 9wmv jpit o1jq uwtm vdwq
    blocked: nkay
    unobservable: na19 ng42
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 5swx 75rx 7hoj aw9o bbff bcwn ezwf geto r7x9 rtn3 y7n7 zb6e
    blocked: rjo0
    skipped: o1cr
  DECLRP.FILTER:
    unsupported: 1fim 3dqp dsim jors kqqf p3xv qhxg r8ho row9
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unobservable: g9si
  DECMC.10:
    pass: 3qe3
    unobservable: 20sb 6ksg
  DECMC.11:
    pass: 3qe3
    unobservable: yfcx
  DECMC.4:
    pass: 3qe3
    unobservable: 5ag4
  DECMC.5:
    pass: 3qe3
    unobservable: 5fxy m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    unobservable: 3o3z ngdi
  DECNKM:
    pass: 3qe3
    unobservable: 6yl3 na19 o5nw ry7z
  DECNRCM:
    pass: d96a
    differs: once-reset-a-national-set-loads-as-ascii turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    blocked: bk0i np4r
    unobservable: c3nd na19 z133
  DECOM:
    pass: 02zs 164z 3q9y 5axv 7pqj b29t b8lx bl4i bnmg fkrl i76g nyii oklr upfv vpq5 w8yo wi5z ws7c zrpi
    blocked: 01j8 7k4k 8c95 9w1r 9wmv jpit kdmy o1jq pdiw qilr rocn vdwq z6n7
    unobservable: na19
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    pass: 29nq
    unsupported: 0dau 0onq 134q 1d7g 1df0 1rfp 2717 27hk 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 3l8a 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 771y 7rt5 7swo 84dt 8ac2 8ssw 99vn 9jnl 9s2w 9uvj axe4 b4yr ba0i bbhu btdx cb9k cczw cfd5 ctl6 e2dj ecr7 emej eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gbls ghlh gp97 gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro l9gm lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 nkjg ojpv oqrb ox20 p1dm p2qw polp q2m4 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd tlek tyel uahp v0fh vo0x vpq5 w9qn wefe xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qko0 qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
    unobservable: 1f1e alcq enk2 vffz xct1 zhnb
  DECRC:
    pass: 2j9g 3fao 3nte 5amn 6lay 9q5f b2se cr6e dlvq dsdr f8nt iosf jsso kcc2 kmrk na19 q3mj spgx tmup urbx
    differs: stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode
    blocked: 090s i0u4 k8y4 nx7h q84u sm68 uaq6
    unobservable: 7p1r br93 x2v5
  DECRQCRA:
    pass: 134q 2epv 2eyb 3as3 3ecy 3sb4 452m 6ejm 6hw5 75jn 7xt7 azrd ctl6 ejk0 el57 f73t gt62 hh4h hse6 i07g ic6g jcu5 mqd9 msdy mz0z ndhs ngub nkjg oo9v polp r572 sgnj sjh0 t0mw ut99 uuqf v0fh vk3d vlkz vpq5 wefe xqfa z48y zeff
    differs: adds-a-weight-for-each-attribute counts-erased-cells-as-spaces-only-short-of-the-end-of-the-line counts-from-the-margins-in-origin-mode does-not-answer-without-parameters forgets-the-set-of-a-character-that-was-erased inside-margins/b=0 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/in_page=absent inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/r=0 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/request=absent inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/usual leaves-out-cells-beyond-the-rectangle middle/b=0 middle/b=255 middle/b=256 middle/b=32767 middle/b=32768 middle/b=4294967297 middle/b=65535 middle/b=65536 middle/b=absent middle/b=huge middle/b=last middle/b=past middle/extra middle/in_page=absent middle/l=0 middle/l=1 middle/l=absent middle/r=0 middle/r=255 middle/r=256 middle/r=32767 middle/r=32768 middle/r=4294967297 middle/r=65535 middle/r=65536 middle/r=absent middle/r=huge middle/r=last middle/r=past middle/request=absent middle/t=0 middle/t=1 middle/t=absent middle/usual negates-the-sum-of-the-codes styled/b=0 styled/b=absent styled/b=last styled/b=past styled/in_page=absent styled/l=0 styled/l=1 styled/l=absent styled/r=0 styled/r=absent styled/r=last styled/r=past styled/request=absent styled/t=0 styled/t=1 styled/t=absent styled/usual takes-an-id-and-a-page-of-0-for-the-first-cell
    blocked: 0uhg 97ds a50m flq8 kg3s s5lr
  DECRQDE:
    unsupported: huqc
    blocked: we8p
  DECRQLP:
    unsupported: 1803 39wm 3qe3 75rx cf1f gn9j l791 lc8c na19 u2j0 u9h4
  DECRQM:
    unsupported: 31aq 4xjb e14l kzjs na19 p43z q5q7
    blocked: ofaa
  DECRQM.PRIVATE:
    unsupported: 1e1g 1qt1 31aq a6jh am7f e14l h9wo kzjs nkay
    blocked: ofaa we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    unsupported: 6oc3 awb7 tvtq vpq5
  DECRQSS.DECSACE:
    unsupported: na19
    blocked: dmze fwb7 i2rp izco ofaa uchi vpq5
  DECRQSS.DECSCA:
    unsupported: 1x34 vpq5
    blocked: 4l4t sxj3
  DECRQSS.DECSCL:
    unsupported: dg4c vpq5
    blocked: 0h2o 60kh bmkp ena5 i2rp ofaa
  DECRQSS.DECSCPP:
    unsupported: f4vk vpq5
  DECRQSS.DECSCUSR:
    unsupported: 1e1g 202y 3m15 a1hv a6jh h9wo id0n rzqp vpq5 y597
    blocked: nkay
  DECRQSS.DECSLPP:
    unsupported: 0bqm 0fp1 7e91 vpq5
  DECRQSS.DECSLRM:
    unsupported: 6khn vpq5
    blocked: 8c95 giju i2rp ofaa
  DECRQSS.DECSNLS:
    unsupported: el7c vpq5
  DECRQSS.DECSTBM:
    unsupported: 02zs 44ly b8lx bnmg fkrl giju i76g oklr psxk vpq5 wmia wpnr
  DECRQSS.SGR:
    unsupported: 06te 0jyy 1e1g 3m6l 48oz 4jt0 6mpa a6jh b0jr b6fh d578 dtzf f8nt gmkq h9rh h9wo lehy n3ey p8uy pjsd pxhj q8vu s5dn szsd t3n8 tb4y vpq5 w7lz y8pn
    blocked: nkay
  DECRQSS.XTQFMTKEYS:
    unsupported: 92o9 cvro vpq5
  DECRQSS.XTQMODKEYS:
    unsupported: cvro i3h1 k6vf na19 vpq5 w4m4
  DECRQSS.XTSMTITLE:
    unsupported: 05tf amyc cb79 dzqo jvxc na19 vpq5
  DECRQUPSS:
    unsupported: sj5t
    blocked: we8p
  DECRSPS.1:
    unsupported: 22sp 9ia0 9tj9 e8sm fd8x iick j86k jq7x jtwa m9d9 r58p rq39 syfz vpq5
    blocked: 1ryp 4ii8 8p92 9qve bvty dw8f gvj6 khdu mhn1 npmu u8l0
    unobservable: ipwq s69w
  DECRSPS.2:
    unsupported: 6vkn i00p i1z9 k6c9 qtcj vpq5
    blocked: mhn1 qd84
    unobservable: thtk
  DECRST:
    pass: 48wg sf6x z9mx
    fail: goes-on-past-a-mode-that-it-does-not-know
  DECSACE:
    blocked: 3r3x 4m7y 5h8c 7ni8 aof5 bpsj d758 edev g95s hay7 jviv mg6i na19 nkf8 tjkf tohz uly7 vpq5 w5yb z97m
  DECSASD:
    pass: lgso na19 q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 1e1g 4h0f 6t4i a6jh akah apll b29t bnmg dydw eish fkrl h9wo kbjk l661 na19 njex nsqy ps09 tooe tqct vpq5 wi5z ws7c x2n7 y8l3 zrpi
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  DECSCA:
    pass: pppd
    blocked: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt 75uf b850 d758 hay7 jags kukk kz9r lz6b poqv psas v21k vh62 vpq5 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 1yyr 29ud 5kw7 6w20 g3s0 k6vf ngp2 pdhr
    unsupported: 04yk 134q 2lyo 315e 3nte 4111 4lbs 4p40 4pxw 5amn 5hjz 625p 6dzr 86q2 8o90 952r 9q5f 9v5j a2ax a7uq b4hi brul cggi cney cr6e d5l6 d758 dsd8 dsdr f8nt gw4x h6so hay7 hcx3 ivg4 kk5y kmrk l8oa na19 nqzf oklr oo9v p27j r09y s3fo urbx uvip v6wt vpq5 warl wnlo x2v5 y5vg ybv9 yhms yzxx
    blocked: 15fq 202y 3ccv 3gb1 4res 5dgj 8j3v cdch e4dn ef6c hdhj hewj j3wg kba1 ktlb lku0 mu7d nw6h nx7h puxn q84u spgx v9o3 vls0
    unobservable: 7p1r br93 fk7k i3h1
  DECSCLM:
    pass: c1fu
    unobservable: kuve na19 ng42
  DECSCNM:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSCPP:
    unsupported: 3t1o 49iz 5is9 bjy9 jd7w kk5y pgon r0pa
    blocked: 7m56
  DECSCUSR:
    pass: 2aft 3qe3 6z5p to28 vja5
    unobservable: 100z bddb gcx1 glwd gpto hnba o2kd vgpe zqml
  DECSCUSR.7:
    pass: 3qe3
    unsupported: zjzg
  DECSDM:
    pass: 3qe3 na19 xjpz y19g
    differs: is-undone-by-a-full-reset
    unobservable: j2ef
  DECSED:
    unsupported: 012u 09w8 1lyt 3elf 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 bbg9 d758 d7l3 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fvii hay7 hpbk iiki iws7 j953 jhtn k9jy kjbb kq6c kslf l28c lgna men9 mf7q mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qm8x qwdv t4x2 u7s9 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 xifo y5vg yx6l zhio
    blocked: 0w26 29xq 3itu 4w5g 54rn 63iz 6upk 9j1p az0m eq6c hxr3 i32h idx6 ig2c j68n k2l5 klci l2hx mivo ryyr t3oo uf0s vk83 vp4i xrcn z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    unsupported: 012u 09w8 29xq 3elf 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 d7l3 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn k2l5 k9jy kjbb kq6c l28c l7ji lgna men9 mf7q mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t4x2 u7s9 un9e v3pm vjs4 vk83 vpq5 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    blocked: 2mld 3itu 6upk e6zq i32h jpwn l2hx mivo t3oo t87i uf0s z20n
  DECSERA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1rfp 27hk 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 7rt5 84dt 8ac2 8ssw 99vn 9jnl 9s2w axe4 b4yr ba0i bbhu btdx cczw clya ctl6 e2dj emej eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gp97 gt62 h52f he1t hm4g hrdl i0w8 ira3 iwqf iwya j6fq jeo2 jo7f k5n4 kd9a kfro lhwi lpt8 m6xx mqz4 mw6y mxlf mywv n54g na19 nkjg ojpv oqrb ox20 p1dm polp q2m4 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd v0fh vo0x vpq5 w9qn wefe xmgd xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z
    blocked: 02el 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 4w48 4w5g 5pqt 64y1 6b9z 6ec1 6upk 7jed 8u8k 98ul 9b7t 9q97 9qje ag0z aut0 b0mu b9za bqk4 c9kh d4zz d7bn ehhp fdid fwom g2n7 g7fz g96z grbh ha1h hao6 hgzj hsum idie iffb j2gf j31v jdy8 jmbc jwdz mucc n7ub neeo nk70 p40w q7sr qecu qko0 qphk r5l3 ruae syg9 szj0 t97l tew5 tgld tur1 v9mb wcgj wft0 y9mc z2p1 zy2w
  DECSET:
    pass: 4751 zwnp
    fail: goes-on-past-a-mode-that-it-does-not-know
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1001:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 na19
    unobservable: 5nfv 8arv j54z jekj o5nw ry7z
  DECSET.1003:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1004:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.1005:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1006:
    pass: 3qe3 na19
    unobservable: 0bny 5nfv j54z o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3
    blocked: wyz5
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.1011:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1014:
    pass: 3qe3
    unobservable: l3ep o5nw ry7z
  DECSET.1015:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1016:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1020:
    pass: 3qe3 na19
    unobservable: cq51
  DECSET.1021:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1022:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1023:
    pass: 3qe3
    unobservable: cq51
  DECSET.1034:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3
    blocked: wyz5
    unobservable: g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.1041:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1042:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1043:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1044:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1045:
    unsupported: 02zs 28jq bnmg h1mt kbjk na19 ng42 pnr5 pven u45o vpq5 yvjs zrpi
    blocked: 7k4k qilr
  DECSET.1046:
    unsupported: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m bk4d dyeu mbsj vkl8 yb9k
    differs: brings-the-normal-screen-back-when-reset carries-the-cursor-from-one-screen-to-the-other finds-the-alternate-screen-as-mode-1049-left-it keeps-the-pen-on-the-way-in
    blocked: ve4i
  DECSET.1048:
    pass: 2j9g 3nte 5amn 9q5f 9qw4 cnju cr6e dsdr f8nt kmrk lzba urbx
    blocked: 090s k8y4 nx7h q84u sm68 ve4i
    unobservable: 7p1r br93 x2v5
  DECSET.1049:
    pass: 02zs 1e1g 3zan a6jh akah bnmg dydw dyeu fkrl h9wo jlo4 kbjk msdd nsqy o0yb qffp vkl8 vpq5 w0v1
    differs: keeps-the-pen-on-the-way-in leaves-the-cursor-where-it-is-on-entering wrap-pending
    blocked: 9wmv jpit nkay ve4i
  DECSET.1050:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3
    unobservable: fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3 ur0r
    unsupported: bqkw
    blocked: l3ep
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19
    unobservable: 6yl3 i3en o5nw ry7z
  DECSET.13:
    pass: 3qe3
    unobservable: j2ef
  DECSET.14:
    pass: 3qe3
    unobservable: cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2004:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2026:
    pass: 26au mzh8 yalc
    unsupported: bh6s
    blocked: 987j liyc
  DECSET.2027:
    blocked: l5k0 ng42
    unobservable: na19
  DECSET.2031:
    pass: rbay
    blocked: ng42
    unobservable: na19
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb na19 ng42
    blocked: nkay
  DECSET.21:
    pass: 3qe3
  DECSET.22:
    pass: 3qe3
  DECSET.23:
    pass: 3qe3
  DECSET.24:
    pass: 3qe3
  DECSET.29:
    pass: 3qe3
  DECSET.30:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.35:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88
    unobservable: ng42
  DECSET.41:
    unsupported: 02zs 164z ao9s dydw fi9g h1mt ln6q mekv muz8 ng42 nsqy vf8e vpq5
    blocked: 8c95 jpit pdiw y7qs
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.45:
    unsupported: 02zs 0hab 164z 28jq 9r3f akah b29t bnmg dydw fkrl h1mt kbjk mr05 na19 nawh ng42 nsqy rakj vpq5 w9zs wi5z ws7c ylt0 yvjs zocm zrpi
    blocked: 01j8 7k4k 8c95 9wmv ctiu jpit kdmy o1jq obqw pdiw qilr vdwq wgt5 z6n7
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    pass: dyeu gvjy vkl8 wj3e
    differs: brings-the-normal-screen-back-when-reset carries-the-cursor-from-one-screen-to-the-other is-set-by-a-thirtieth-parameter-that-the-next-runs-into keeps-the-pen-on-the-way-in
    blocked: ve4i
  DECSET.8452:
    pass: 3qe3 j9ln na19 r2xo
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 00qp 01c9 1a4s 1wrn 29ud 80f4 9d39 9fg7 9jwu bkdq cli4 hxtl l1w7 llm0 m186 na19 sjyo t0v6 xmom yl9e yv8m
    blocked: 0y7s 15fq 1e1g 2j9g 2lzx 3tti 52a0 5dm3 5eqq 5mgn 601l 7wic 88e2 8bvx 8di7 8h45 9zdl a6d8 a6jh ah7i cv2o d758 dlst e3kb e4dn egvh el8j f4dy g5v5 gwbm h9wo hay7 idx6 k8i7 lv8t mgn2 mlet nkay nvqi oo9v pq54 pzoj q2vy qc1f qybr r3rg r5be r8gw rcfn rfyt rh6z rlux t3oo t4vd ve0z vftn vpq5 w3b4 wymj xy91 yx4a ze43 zwdg
    unobservable: 1vtb rtgs
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    unsupported: cix0 kr11 munl o896 p7kt
    blocked: tsk8
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
    blocked: 4zqu
  DECSTBM:
    pass: 03mf 134q 15fq 1e1g 1k6e 2059 23dk 2x2a 4jlg 4m91 5dm3 7wq3 88sv 8qlx 9duj 9rfo 9t2q a6jh aeij aj4a as3a bk9p btj2 d758 dqcy e3ko e4dn eq4x fovc frym g5v5 ga9s h9wo hay7 hbym huyq ij4k ilvn jpfg lx44 na19 nmbv oo9v p8dx pgjr qcsp rdgp rqnr ttsw u1zq v7l5 vpq5 wyuu y5vg yr0h yviy z4wq z5et zabm zd5a
    differs: inside-margins/lower=past middle/lower=255 middle/lower=256 middle/lower=32767 middle/lower=32768 middle/lower=4294967297 middle/lower=65535 middle/lower=65536 middle/lower=huge middle/lower=past origin/lower=past
    blocked: 0y7s 2pml 3res 6p97 828n a1u2 c1qk co0b dglt ezk4 idx6 j12c kqcy nkay p8ml ppb1 rgah t1ww t3oo t4vd tmlr v1se ve5k we8g ywee
    unobservable: rtgs s2kg
  DECSTR:
    pass: 02zs 0a1o 13up 164z 29ud 3nte 5amn 9cqk 9q5f akah atr8 b29t bnmg cggi cr6e dsdr dydw f8nt fkrl g4s3 gsvu gwqu hjbj hkl3 k6vf kbjk kmrk l8oa mqqt mv00 n6n7 na19 ngp2 njex nsqy oklr tooe u4pg urbx vpq5 wi5z ws7c xpv4 ym8s z6ru zrpi
    blocked: 108n 202y 6qa7 7k4k 8c95 cdch ef6c hewj hyio iths iz5t izwc j3wg jpit k8y4 kdmy ktlb m168 nw6h nx7h o1jq puxn q84u sm68 spgx v9o3 vdwq vls0
    unobservable: 1zgo 7p1r br93 fk7k i3h1 x2v5
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: adxk czcl kk5y na19
    unobservable: rolf
  DECTABSR:
    unsupported: 092f 10cn 6jj1 oj5g q8cb
    blocked: 6oxq iyaw km83 ofaa opt1 wcq1 we8p
  DECTCEM:
    pass: dirs l6i3 na19 u7dm
  DECTEK:
    unsupported: i7zo vtjk w7k7
  DECTST:
    pass: truk
  DECTTC:
    pass: truk
  DECUDK:
    pass: 3qe3
    unobservable: cb3q g9ys
  DECVERP:
    pass: truk
  DECVTS:
    pass: truk
  DECXCPR:
    unsupported: 02zs 164z akah b29t bnmg cf1f dydw fkrl h1mt kbjk na19 nsqy svy3 vpq5 wi5z ws7c zrpi
    blocked: 06bq i2rp jpit kyxd ofaa wgt5
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 4ss8 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u h7gm h8yo h9wo hay7 ijgj jii5 knpo kslf kxvf lgna lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux t3wg tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wrmk wy9a xa90 xch9 xirm xiuv y5vg z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn h6kj idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nkay nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    unsupported: 1oj5 irz9 na19 t4z6
  DOCS.UTF-8:
    pass: 4dau na19
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh h9wo icm4
    blocked: nkay
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 2alj 3kuk 3zxa 44ek 47a2 4813 4ikk 4lzm 4y47 5hjz 5j57 6ag9 82qy 8a7j 8c7w 8esc 8h2e a6jh amrn atoa b72e before-wide/n=absent bj2k chod d6la d758 ddny dy7g eqx6 f1w8 fwvk g3hg g5v2 gj8u h8yo h9wo hay7 hkre hpbb ihv7 jhtn jii5 kdsx kyvg lgna mi3d n16c n4ge na19 nime o1ge okg0 p793 pa1u pbkj pokr pugy qoc2 ra9d rh48 s60k si0q sk7t swwa sx1w t3wg tj06 tmth u7s9 v3pm vpq5 w0ue wl61 wy9a xa90 xch9 xifo xiuv xobp y793 yo9h z3ja
    differs: within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 1wmc 1y4j 2ado 47ox 4mkz 4ptg 4w5g 6upk 80sw 8rnq 8suy 99u6 9atm 9gew 9tpb c23f cm8x dfum dujy emy4 fc5u fpsh gaqi giq2 h3tn idx6 jbcs kk61 l8q8 lafi nkay nmmt oamz p67s protected/n=last pt6z q66b qfiv r0uq s7jh syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  ED:
    pass: 012u 09w8 1e1g 1j5y 1lyt 366j 37wr 3elf 3kuk 3pig 3s6v 4w1b 5xzm 6ecr 75to 83rk 9cs9 a6jh bbg9 cbit d758 d7l3 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fjx1 h9wo hay7 hpbk iiki ijgj iws7 ixgq j953 jhtn k9jy kjbb knpo kq6c kslf l28c lgna m68d men9 mpka ms8p mxby n9x5 na19 ndax o1ge oamr oke3 p793 px7t q5vi qwdv rh6n t4x2 u7s9 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg yx6l zcxs zhio zwew
    differs: within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f nkay q66b qesa qf4l qfiv t3oo tyme uf0s vk83 vp4i ycru z20n
  ED.3:
    pass: b0nr dbdf ehnj na19
  EL:
    pass: 012u 09w8 1e1g 3elf 3kuk 3pig 3s6v 4w1b 5xzm 6ecr 75to 83rk 9cs9 a6jh d758 d7l3 daeu ddny e4dn ekuy eqx6 eqxx h9wo hay7 icjo iiki iws7 ixgq j953 jhtn k9jy kjbb kq6c l28c l7ji l8d3 lgna men9 mpka ms8p mxby na19 ndax o1ge oamr p793 px7t q5vi qwdv s1j2 t4x2 u7s9 un9e v3pm vjs4 vpq5 vpv3 x7vk xa90 xch9 xifo y4to yx6l zhio zwew
    differs: within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f nkay q66b qesa qf4l qfiv t3oo tyme uf0s vk83 vp4i ycru z20n
  EM:
    pass: d96a
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    pass: d96a
  EPA:
    pass: d96a
    blocked: rvhs
  ERM:
    pass: d96a na19
  ESA:
    pass: na19 truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a
    unobservable: j2ef
  FETM:
    pass: d96a
    unobservable: j2ef
  FF:
    pass: 164z dydw fhhl knuk na19 ws7c
    differs: wrap-pending
  FNT:
    pass: truk
  FOCUS.IN:
    pass: 1qol 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    pass: 4znv 6rup rwy3 tp8b
  FS:
    pass: d96a
  GATM:
    pass: d96a
    unobservable: j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk vpq5
  GIGI.SETUP:
    pass: truk vpq5
  GRCM:
    pass: d96a
  GS:
    pass: d96a
  GSM:
    pass: truk
  GSS:
    pass: truk
  HEM:
    pass: bgvt d96a na19
    unobservable: j2ef
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    pass: ap9p el94 vpq5
  HISTORY.DL:
    pass: noh1
    differs: keeps-lines-that-are-deleted-at-the-top split
  HISTORY.ED:
    pass: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p 7ni8 f25g i1f1 vpq5
  HISTORY.REGION:
    pass: 43b1 euxl penr
    blocked: l4o1
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: 4h35 cqrm penr vpq5
    differs: keeps-no-more-rows-than-the-region-has
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs 164z akah bnmg jasf kbjk na19 njex oklr vpq5 wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    unsupported: g1gk
    blocked: 362a
  HPA:
    unsupported: 0svr 192v 3qf4 3tbd 3zes 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps anp6 bxfm d758 d9ic e4dn h6us hay7 jsxl mf7q mqhy mzgm na19 nk8o oqxp rfjs snzh swds tkrm vpq5 y4ec y5vg
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo ljor maja nl2t nsfj stn5 uhqa
  HPR:
    unsupported: 4813 4ikk 5j57 6ag9 82qy 8n79 amrn atoa chod cn3x d758 dy7g e4dn fgfk h7gm hay7 jii5 kxvf lmj2 mf7q mguh mi3d n16c na19 nime o1ge okg0 pa1u pokr qoc2 t3wg tmth tzqn u71u v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1wmc 1y4j 47ox 4mkz 4ptg 80sw 8rnq 8suy 9atm 9gew 9tpb c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b a6jh akah b29t dydw fkrl h1mt h9wo iw0l kbjk kfso nsqy v8a6 ykdf
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  HTS:
    pass: 02zs 8g1e akah fkrl gake gk9o na19 njex nsqy vpq5
    blocked: 8c95 jpit
  HVP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1rz0 20bj 3qf4 3tbd 3zes 4f7d 5wq6 609a 7c7g 7t7n 8dc6 8fhy 8kae 95vh 9mt0 9wip aeil akps anp6 b3pd bxfm d758 d9ic e4dn eo4g fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mqhy mzgm nk8o nsu2 oo9v oqxp p2i4 psfp rdgr rfjs snzh swds t5ys tkrm um8w vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    fail: origin/line=past
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu idx6 j5vo j9od jx2o ljor maja nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  ICH:
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 82qy 8a7j 8c7w 8h2e 8p78 a6jh alkl amrn asxm atoa b72e bj2k bwg9 c32w chod d758 ddny dy7g e4dn efmd eqx6 fgfk g3hg g5v2 gg4f h7gm h8yo h9wo hay7 hkre hpbb ijgj jfww jhtn jii5 kdsx knpo kxvf kyvg lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pbkj pokr pu8w pugy qoc2 r4ek ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 t3wg t6n2 tj06 tmth tt0s tzqn u7s9 v3pm vpq5 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp y5vg y793 yo9h z1la z3ja
    differs: coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nkay nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  IL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u gr53 h7gm h8yo h9wo hay7 ijgj j6ig jii5 knpo kslf kxvf lgna lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux t3wg tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wy9a xa90 xch9 xirm xiuv y5vg z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    differs: is-obeyed-where-it-cuts-a-string-short
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nkay nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  IND:
    pass: 02zs 164z akah bkxk bnmg dydw fkrl heyv kbjk knuk na19 nsqy o4hs tooe vpq5 wi5z ws7c zrpi
    differs: wrap-pending
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 1e1g 8ohu a6jh akah alkl bnmg fkrl g59g h9wo vpq5 ws7c zde3
    differs: is-set-after-an-empty-parameter
    blocked: nkay
    unobservable: na19
  JFY:
    pass: truk
  KAM:
    pass: 3qe3
    unobservable: 6yl3 j54z o5nw ry7z
  KEY.8-BIT:
    blocked: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq
    unsupported: uam7
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    unsupported: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow qp3y r9vd srh7 uih6 ys0l
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg fk7k o1l9 o4hs
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f mxqg xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk o4hs ottv t9m9 x4ga xjsk z5eq
    unsupported: nm4p s0jk
  KEY.ECHO:
    pass: azr6
    unobservable: 51mk 6m5r fgsc
  KEY.EDITING:
    pass: 07jf 3sjr 8qgm i9c4 ohok sv3n
    blocked: 6akm p0uu
  KEY.END:
    pass: 2t36 ansk iddr oqwh v36e yty0
    unsupported: 5kfc h1qh o4hs typa xxks
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
    blocked: k6vf o4hs
    skipped: 9km2
  KEY.F13-F20:
    unsupported: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm zp6o
    unsupported: fett
    skipped: ntpc ziel
  KEY.FUNCTION:
    pass: 3q4z l2wu
    blocked: 5ea9
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l ehvc hsox t22q t44x
    unsupported: c9fx kc50 n0nt ns9m o4hs rzp7 ue5w uu2t zh2a
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    unsupported: 2ndu 5ium ib04 oaqy sw76 toq1
    blocked: o4hs
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 r2jx rupr
    differs: adds-modifiers
  KEY.KEYPAD.DECNKM:
    pass: fdfb
    blocked: 1fvt 948g jzez
  KEY.KEYPAD.DIGITS:
    unsupported: 3ias
  KEY.KEYPAD.MODIFIED:
    unsupported: xmen
    blocked: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    blocked: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke itm6 mnb6 mw24 oofu qpji sqn6 urru vks5 vrvj x958 yi0u zyks
  KEY.KEYPAD.OPERATORS:
    unsupported: 3tvy dns0 hwjj oaqy obv1 qgeu uo5x xxv9
    blocked: o4hs
  KEY.KEYPAD.PF:
    unsupported: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    blocked: 13ch 36wh 6k4q 6pw5 6q5v 76dp 7abu 7tzb 9gii aoh4 av69 bv7o cjwd d0i7 ebmh ecca gq1z gruw hhzb ho37 j10c j6sx jr4v kbjq l6nr ljcc mgsn n49f ndrc oh8p phl3 qt3p rg0z tfix ufy0 uvb1 wchz xbhj xhfu xm0a y7g7 ysen zay9 zejo
  KEY.KITTY.ALTERNATE:
    blocked: 0ebi 1l5l 2n3q 31mq 3dhs 40aq 4gju 58zx 5u8h 6yom 789s 7abu 8fjn 8rso 98te 9gii asyl b7hw bsw6 btzv eso6 ewuy eyhk faht gfd2 i8pu k92r kjku l364 lgk8 lxl3 n681 o7hk qmnr s0sm tq70 ts93 ub5s werr xix8
  KEY.KITTY.CLASSES:
    blocked: 1453 2dx9 2ks1 32sk 3ozw 40yb 6il7 8ru8 97cb aqjk byp5 c1et dmze h62t iiu3 j7q0 llh9 mswn o9zs ov55 qev4 s51p shrv sjxj tvwq twgf vksl vxqe y4ot y7p1
  KEY.KITTY.DISAMBIGUATE:
    blocked: 2j4i 3i5y 4znq 5krv 6rfx 7abu 7rnz 7zns 88ih 9gii aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    blocked: 27ux 2d23 30g9 40fy 692a 6k06 6rtp 7abu 8bi2 8tat 9ojo aisw aw0r bz5k cehm cyix dg00 e4q8 eh9i gtap haqy ii4p josd js1b jw3z krst ljjh lxb7 lxl3 nu9n oufz ps8b qe25 qm09 qpj4 r6wv sxhb tmzb vsdj wqy9 wsbp x5k7 zmyv znk1
  KEY.KITTY.KEYPAD:
    blocked: 2ryu 2z89 4g9v 4ujk 7abu 87c5 9gii bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    blocked: 02nd 0nc7 0z3d 1d1j 3dhs 5ja3 68so 7sns b819 bzqx e244 gq1z h5y3 hmfy jr7a mi33 nr5m nxsk o0sx o4i7 onbp q8ft r84f tfix tr6n uvb1 wonc
  KEY.KITTY.MODIFIER:
    blocked: 9gii duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 06jr 0dwq 0icm 0l9a 0xzu 0ywg 1aof 1f8g 1ryx 1tsq 27ri 3eql 3nfj 4394 484u 48r3 49rs 529y 56ti 62gr 69xm 71ve 7abu 7gqg 8j6r 8ni2 8nz3 8x9f 9dxg 9gii a3c5 axkx dd0f djbe e6gv eqxf ezmx fngs guep hf8r hhcp i7ia ifhq ig75 im7q j1l0 jqpa km98 kwm1 n5fm nkao nm2m nph0 o1yz p4ra pbvn pjtt pocd qupj rt48 saqt scbj tqkp tucj ub5s v2it vts5 vuiw x72a x8mu xncy yohz yvv3 yzp7 zdaz
  KEY.KITTY.TWO-FORMS:
    blocked: 2axd 5fn7 740x 7abu 9gii aurp f5io nt7n qz59 us4e
  KEY.LEFT:
    pass: 0jld 8dk2 9udx dt9k fk7k o1l9 o4hs pmxw wri4 x4a2
    unsupported: 9mua
  KEY.LEGACY:
    unsupported: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    unsupported: u26b uaai
  KEY.META:
    unsupported: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw xn9r zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    differs: adds-8-on-a-cursor-key adds-8-on-an-editing-key keys-meta/Alt+Meta+F6 keys-meta/Alt+Shift+Meta+F6 keys-meta/Ctrl+Alt+Meta+F6 keys-meta/Ctrl+Alt+Shift+Meta+F6 keys-meta/Ctrl+Meta+F6 keys-meta/Ctrl+Shift+Meta+F6 keys-meta/Meta+F6 keys-meta/Shift+Meta+F6 sends-no-esc-before-a-sequence
  KEY.MODIFY.NUMBERED:
    unsupported: d15f l1a4 mcfx xgtj
  KEY.NAMED:
    unsupported: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    pass: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    unsupported: 0k35 10ry 143k 1bst 92o9 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
    blocked: ktlb
  KEY.OTHER.2:
    unsupported: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 6nlz 7pmg 7uq7 7v9q 92o9 a53g cjra gc68 i28o i4ow i74h iupo ktlb m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
  KEY.OTHER.3:
    unsupported: 92o9 ktlb xx39
  KEY.OTHER.CLASSES:
    pass: 1npx 9x7i ai69 d6m0 dmlo e0mh frns gwt1 in6b m8iy p74p ss4b
    differs: keys-classes-1/Alt+KP_Multiply keys-classes-2/Alt+KP_Multiply
    blocked: 0nt3 20qy 2abj 44bm 6fqv 7nq7 7rxp b8d6 bz4n cbnr dhpl kfda kfgi lwo0 p2ic szzf vsye
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2
    unsupported: wwr2
    blocked: o4hs
  KEY.RETURN:
    pass: 2r6k bkjs fhhl fnvm
    differs: keys-plain/Ctrl+Shift+Return keys-plain/Shift+Return
  KEY.RIGHT:
    pass: 1e4j a2sw djc5 fk7k g5cw h2t1 o4hs p857 uhu9 utwo
    unsupported: 6rt5
  KEY.SUN.CURSOR:
    unsupported: 2lv1
  KEY.SUN.FUNCTION:
    unsupported: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    unsupported: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras ix7g s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151
    unsupported: uam7
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 he5a iccm ivww oz7w vdw5 wgup whlg
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm ef6t fw6h hnji hnw6 i6gk nvze o4hs o70y wiin x6pm
    unsupported: a78j la94
  KEY.USER:
    unsupported: 3jkl 3sc7 7jn2 ck12 cqa4 j9ln lv0f vfeu z9nk
  KEY.VT220.COMMA:
    unsupported: c4cu epey wj8d
  KEY.VT220.EDITING:
    unsupported: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    unsupported: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    unsupported: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    unsupported: 8c6x 95en ct10 czlo i7co
    blocked: kva4 zcnf
  KEY.VT52.CURSOR:
    pass: 2iqr 365i aurp b2k5 cqc5 e8in ydf1
    unsupported: 3arl xghi
  KEY.VT52.KEYPAD:
    unsupported: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oaqy oh6c qia0 s47j stw6 wlm0
    blocked: svcl
  KEY.VT52.PF:
    unsupported: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    pass: 1e1g 7tiv 9pf4 a6jh ciwe dnz0 dzvh f4i0 fgan h9wo hm84 jtrt l7vb lmb0 na19 ofvz p755 qfr4 udvp wk8a zanm
    fail: answers-with-an-error-for-too-few-pixels answers-with-an-error-for-what-is-no-png refuses-an-id-together-with-a-number still-reports-an-error-at-the-first-level-of-quiet takes-an-id-of-32-bits
    differs: drops-an-unfinished-picture-at-a-full-reset shows-nothing-for-a-negative-format
    blocked: nkay
  KITTY.GRAPHICS.DELETE:
    pass: 3izs 5e4s 9twl bcaf jbyq na19 ulqa vpq5 x2zr xh8e xjdi yrcl
    fail: frees-the-picture-for-a-capital removes-those-of-a-number
    differs: removes-those-of-a-range-of-ids
    blocked: c7t4
  KITTY.GRAPHICS.LAYOUT:
    pass: 09bz 65uu 6h9q 995n bbzy gwhw hp1r jhdq jtfv ulxp vpq5 w7l8 zedi
    fail: keeps-its-shape-in-so-many-columns keeps-its-shape-in-so-many-rows lies-over-a-background-just-below-0 puts-the-higher-id-on-top
    differs: leaves-the-cursor-for-a-part-outside-the-picture starts-no-further-than-the-last-pixel-of-the-cell takes-offsets-of-32-bits
  KITTY.GRAPHICS.PLACEHOLDER:
    differs: is-scaled-to-its-columns-and-rows shows-nothing-without-placeholders
    blocked: ajpw b45y fgyn ut6a vpq5 xyk1 y02l
  KITTY.GRAPHICS.PUT:
    pass: 2q9g a2yp gke0 lume m8s7 qq1p v7q8 vpq5 xkt0 zyct
    fail: loses-its-placements-when-the-picture-is-sent-again moves-a-placement-of-the-same-number-and-id takes-the-newest-picture-of-a-number
    differs: fresh scrolls-the-region-alone scrolls-the-region-even-from-below-it takes-the-cursor-past-the-region-in-origin-mode-too
  KITTY.GRAPHICS.QUERY:
    pass: 1an9 4k5v 9mhv daty vpq5
  KITTY.GRAPHICS.SCREEN:
    pass: 8x4w dny7 qr3y rn4o shqs uc8z vd3x vpq5 yzqv
    fail: is-cut-at-the-top-margin moves-down-with-a-reverse-index stays-if-it-reaches-past-a-margin
    differs: is-gone-from-the-alternate-screen-when-that-is-entered-again is-hidden-by-the-alternate-screen
  KITTY.POP:
    blocked: 4w0a 97y9 9gii a6k7 b9kk fgv0 g9me h7zk mszb na19 o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd 58y8 grn8 i7f0 j9ln jzto pb63 v9dr
  KITTY.QUERY:
    unsupported: 1e1g 7abu 7bg9 9gii a6jh h9wo
    blocked: nkay
  KITTY.SET:
    blocked: 0re1 1ygk 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g 9bmo a6jh akah b29t bkxk bnmg dydw fhhl fkrl h9wo kbjk knuk na19 nsqy rndy tooe w678 wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  LNM:
    pass: 4xdf f9pf nald pzgm
    unobservable: na19
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    pass: 19l1 6a6m nhaa uzwp
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    pass: 19l1 4h8g pa8g uzwp
  LS3R:
    pass: t3db
    blocked: msk5
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3
    unobservable: 0cro vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    unsupported: 0qqd 4bjz 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 5swx 6o00 9mgz cl6n fqgh ixsf mw1w nsyg p02c pmjb s5gq u04a viye zokx
    differs: names-the-lowest-button-that-is-down
    blocked: ajdb rjo0
  MOUSE.EXTRA:
    unsupported: 2sa1 8w5i ajdb hiiu ipmr lcjk myjh ribh vuif
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 1yhu 31ys 3rs9 5swx 6ul4 ajdb al48 bvus fclo fh1y hu5d kqw6 nsyg ribh rjo0 seki x6e3 y3bq zlra zokx
  MOUSE.MODIFIERS:
    pass: dnaq e8dk nsyg p2jb pmjb
    differs: adds-4-for-shift-where-the-program-asks-for-it adds-8-for-meta adds-them-together after/DECSET.1015
    unsupported: ajdb
    blocked: rjo0
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey ckxo dy24 kjec nsyg pmjb
    unsupported: ajdb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 ribh risx rqyu s5gq sa5c scgb u89v ux7h zokx
    unsupported: 6zat 8cbd t56y
    blocked: ajdb rjo0
  MOUSE.PIXELS:
    unsupported: 286e fnel ipmr ribh zokx
    blocked: rjo0
  MOUSE.READLINE-DELETE:
    blocked: rjo0
    skipped: 5swx 9yjp fk7k hg2f ih60 llmi s2aq xd6k
  MOUSE.READLINE-MOVE:
    blocked: rjo0
    skipped: 036v 5swx 7q7b a1o9 fk7k hrdj
  MOUSE.READLINE-PASTE:
    unsupported: 5swx 7178 fk7k
    blocked: rjo0
    unobservable: 036v
  MOUSE.SCROLL:
    pass: 233n 8whg 9bft 9mh9 jna9 z0t2
    unsupported: mqwe
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ffb0 ipmr jeel m94t mav8 mrx9 n7or ribh vnnx y6ia ywlb zg8b
    unsupported: 1w3t wcbm
    blocked: ajdb rjo0
  MOUSE.TILT:
    unsupported: 3ywm 9ybu ajdb muw7 ribh u04a
  MOUSE.URXVT:
    pass: ipmr m94t nj5i xsy4 y6mi zokx zxqn
    unsupported: wcbm
    blocked: ajdb rjo0
  MOUSE.UTF8:
    pass: 51bu wnb4
    unsupported: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k nsyg pmjb qy3l ribh
    differs: adds-4-for-shift adds-8-for-meta
    unsupported: ajdb
  MOUSE.X10:
    unsupported: 419k 5317 5swx 6o00 ajdb c9mz g5k3 ribh u04a ybjk
    skipped: htyk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl h2yd kbjk na19 nsqy tooe vpq5 wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn vpq5
    unobservable: n0yl xg5z
  OSC.1:
    pass: 7qf8 vpq5
    unobservable: n0yl uxbn
  OSC.10:
    unsupported: 7qf8 vpq5 z8a3
    blocked: 9g7x g8wt oafu
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo vpq5
    differs: goes-on-to-the-next-colours
    blocked: nkay
  OSC.104:
    pass: 7qf8
    blocked: 6lg0 bd5t ez85 lb5l rwm0 vpq5 x6eq zszy
  OSC.105:
    pass: 7qf8 vpq5
    blocked: rwm0 x6eq
  OSC.106:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.11:
    unsupported: 7qf8 vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo vpq5
    blocked: nkay
  OSC.110:
    pass: 7qf8
    blocked: rs1e vpq5 x6eq
  OSC.111:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.112:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.113:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.114:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.115:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.116:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.117:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.118:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.119:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.12:
    pass: 7qf8
    blocked: 1e1g a6jh h9wo nkay vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.12.QUERY:
    unsupported: 8g2u vpq5
  OSC.13:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.13.QUERY:
    unsupported: 8g2u vpq5
  OSC.133:
    pass: hiw0 vpq5
    unobservable: 7qhd 8q3w p31h
  OSC.1337:
    pass: 7qf8 vpq5
  OSC.1337.FILE:
    pass: 1p9h 2jdc 35gh aunm f797 fb02 jv9q na19 u9we vxhs
    fail: fills-a-share-of-the-screen fills-so-many-cells fills-so-many-pixels
    differs: goes-to-the-start-of-the-next-line-where-that-is-the-choice shows-a-tiff
  OSC.14:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.14.QUERY:
    unsupported: 8g2u vpq5
  OSC.15:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.15.QUERY:
    unsupported: 8g2u vpq5
  OSC.16:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.16.QUERY:
    unsupported: 8g2u vpq5
  OSC.17:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.17.QUERY:
    unsupported: 8g2u vpq5
  OSC.18:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.18.QUERY:
    unsupported: 8g2u vpq5
  OSC.19:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.19.QUERY:
    unsupported: 8g2u sw3a vpq5
  OSC.2:
    pass: 7qf8 vpq5
    unobservable: aba6 ae29 bjgn i1f1 kg2f q351 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    unsupported: 38vl 7qf8 f6ll vpq5 vts0 wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq ifva llc7 m704 vn9i w1oy yvqj
  OSC.4.QUERY:
    pass: 2wx8 7qf8 a118 bjgn himp vpq5
    differs: answers-each-of-several-questions starts-with-the-basic-colours-of-xterm starts-with-the-colour-cube-and-the-greys-of-xterm
    blocked: 59zh boxk imx7 m1sf nw6h u9zx
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 7qf8
    blocked: 0ras 8548 vpq5 zdfd
  OSC.5.QUERY:
    unsupported: 2wx8 4w4n 7qf8 d7v0 vpq5
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    unsupported: jqq4 rh0u vpq5
  OSC.51:
    pass: 7qf8 vpq5
  OSC.52:
    pass: 1q4s 22yb 2bg4 6u7u 7qf8 oe0l
    differs: does-nothing-without-a-second-field
  OSC.52.QUERY:
    unsupported: 0ol1 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.60:
    unsupported: 0n92 vpq5
  OSC.61:
    unsupported: 0n92 1taw 56h6 vpq5
  OSC.62:
    unsupported: 0n92 vpq5
  OSC.66:
    unsupported: 1uc4 2iru 9qa5 bjgn ktk8 mlp2 q7ay r8c4 txdw vpq5 y9zp ygn2
    blocked: 0uqk jgzp mm5f
  OSC.66.SCALE:
    unsupported: 28f2 4v7c 7l1f 8qoh oouf q7ay qibp vpq5 y07d
  OSC.7:
    pass: 7qf8 vpq5
    unobservable: 0kfm i1f1 vlk1
  OSC.777:
    pass: 7qf8
  OSC.8:
    unobservable: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: 4t1y c7vp dorc g1ww khmw p5i8 q4qb qd8x rk1e u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja mwnm opqi sm52
  OSC.99.QUERY:
    fail: answers-with-its-id split
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    pass: 7qf8 vpq5
    unobservable: n0yl
  OSC.SUN-TITLE:
    pass: 7qf8 vpq5
    unobservable: xg5z
  PAD:
    pass: truk
  PARSE.ABANDONED:
    pass: 1jkv 25fn 3aiz 3vdu 405s 4py8 6dmo 7twn 98u4 aszt ge4s in8v mxj7 o3ko s404 slj6 tbu4 tesu ti6m urzf v5vl veyh vpq5
    unobservable: 2ba0 62ea 6yh3 agdt gxoq jt4f t9gk vhse w4b8
  PARSE.ABANDONED.COLON:
    pass: 30l3 3lzf 6bor aldg ps2z sbq9 vpq5 ywg0
    unobservable: abik tqer
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon vpq5 wok1
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: 3cl3 cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PARSE.OSC-BEL:
    pass: 08hs btd3 vpq5
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy vpq5
  PARSE.STATES:
    pass: 0nd2 1loc 1tid 1xzh 1ys7 2671 286o 3fov 3oio 4k9b 4w22 5bet 5o5r 5z2m 63a4 687t 6g44 7xhm 8zp6 95eq ai07 akyx apov axwu b2s1 b641 b654 d02s dgym dp66 dqid e04b ei1q en8b eq5h f1vf f3xk f94r fbrd fodx fpxv fqnk fzwe g18g g3o7 g6qo gq0d gxtu gxy6 h2i7 hfws hu8a i5ll ih0f ikjt j28g j2am jo89 jqjq k5zv khi6 kwww l8x0 l9p5 la5t lcu4 lpfh lwx5 mu0q mvfe n71n nnft o5es oqkc ozju p24i png6 ptuv q8le qk4d r48c rgfp ritd rme4 shx8 sma3 t1cc t1pg tccj tfq2 u1n0 u6is u7bw ub1i ubfc uqgl uvjf v3ze vacj vh97 vl7y vpq5 vtk3 vziu vzzy w8ku wdk9 wvxx x673 z2yo z6vs z89f za9q zmqa znrb zxwa
    fail: half-a-character-ends-a-malformed-sequence
    differs: a-cancelled-sequence-leaves-nothing-to-repeat a-cancelled-string-leaves-nothing-to-repeat a-spoilt-or-unknown-sequence-leaves-nothing-to-repeat an-escape-sequence-that-ends-a-string-leaves-nothing-to-repeat bel-can-and-del-cut-a-character-short bel-cuts-a-character-short-inside-a-sequence del-cuts-a-character-short-after-the-esc-that-ends-a-string del-cuts-a-character-short-inside-a-sequence then-final-bytes/apc/cancel then-final-bytes/character/bell then-final-bytes/character/cancel then-final-bytes/character/colon then-final-bytes/character/control then-final-bytes/character/delete then-final-bytes/character/digit then-final-bytes/character/escape then-final-bytes/character/final then-final-bytes/character/intermediate then-final-bytes/character/marker then-final-bytes/character/non-ascii then-final-bytes/character/semicolon then-final-bytes/csi-entry/non-ascii then-final-bytes/csi-intermediate/non-ascii then-final-bytes/csi-malformed/non-ascii then-final-bytes/csi-parameter/non-ascii then-final-bytes/dcs/cancel then-final-bytes/escape-intermediate/non-ascii then-final-bytes/escape/non-ascii then-final-bytes/osc/cancel then-final-bytes/string-escape/bell then-final-bytes/string-escape/non-ascii
    blocked: c9xr luoj
    unobservable: 1ydx
  PARSE.UNKNOWN-CSI:
    pass: 2ddz gefh j1o0 jcep js2w lrnn mn2f n9rh odko vpq5 y3qt yqq3
    differs: a-marker-makes-another-function
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0 vpq5
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j vpq5 yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0 vpq5
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 2w91 5p7b 6o00 gnbr ihzi nofd ojk4
    blocked: lwbv
    skipped: fbjo wjy9
  PASTE.NEWLINES:
    unsupported: 0v5d 2w91 e7nr f0fb
    blocked: lwbv
  PASTE.PLAIN:
    pass: 1ljw 2w91 5os3 5p7b 6hs8
    differs: keeps-both-halves-of-cr-lf
    blocked: lwbv
    skipped: ld0u
  PASTE.QUOTED:
    unsupported: 2w91 7ad6 e3s2 lwbv npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a
    unobservable: j2ef
  QUAD:
    pass: truk
  REFLOW:
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 0bmt 3kn2
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 8ybs rehm v584
    differs: goes-up-with-a-joined-line keeps-the-saved-cursor-after-its-text keeps-the-saved-cursor-below-a-line-that-grows
  REFLOW.STYLES:
    pass: k4dm
    differs: keeps-a-coloured-space-at-the-end-of-a-line
    unobservable: yv1c
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 0dyx bist p702
    differs: does-not-cut-a-wide-character
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74 vpq5
  REP:
    pass: 01d0 0884 16ww 1v2a 23ab 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 82qy 8xaw amrn atoa b2r2 b72e bwg9 d758 ddny dy7g efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n4ge nime o1ge okg0 pa1u pu8w pzrl qoc2 s60k sk7t sx1w t3wg tmth v3pm vpq5 wy9a z1la
    differs: fresh middle/n=4294967297 middle/n=65535 middle/n=65536 middle/n=huge prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4 prints-nothing-after-a-control-function prints-nothing-after-another-rep
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 efr4 kvld
  RESIZE.SETTINGS:
    pass: 3bxk ie00 yhrh
    differs: keeps-a-tab-stop
    blocked: h8pe
  RI:
    pass: 02zs 164z 1e1g 9emj a6jh akah b29t bnmg dydw fkrl h9wo kbjk na19 npde nsqy oics tooe vpq5 wi5z ws7c z5nz z819 zrpi
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq vls0
  RIS:
    pass: 02zs 0a1o 22fu 29ud 3nte 5amn 9q5f atr8 b29t b78s bnmg cr6e dsdr dydw f8nt fhhl fkrl ftr1 gsvu gwqu hse6 k6vf kmrk l405 l8oa mg92 mqqt mv00 ngp2 niji nqzf o0le ooxn pqw7 tm89 tnmt tooe urbx uzn6 vpq5 x67v xh2r
    differs: after/DECSDM forgets-the-stored-pictures
    blocked: 090s 0rau 108n 202y 4k5v 6bw0 6uvt 7abu 7dhj 8c95 9gii bmkp ef6c efr4 hewj i2dm iths izco j3wg jd2l jpit k8y4 ktlb m168 nw6h nx7h puxn pxsd q84u q8pt rns8 sm68 spgx v9o3 wcq1 zzth
    unobservable: 0v5d 1qol 1zgo 2w91 58hq 7p1r af6h br93 cb79 fk7k ftzu hu3j i3h1 ipmr lwbv oklr rjo0 wsx0 x2v5 zyh2
  RM:
    pass: 48wg aaga
    fail: goes-on-past-a-mode-that-it-does-not-know
  RS:
    pass: d96a
  S7C1T:
    pass: d96a na19
    blocked: w4l4
  S8C1T:
    unsupported: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: 1jk0 2j9g 3nte 5amn 9q5f cr6e dsdr f8nt iosf kmrk na19 q3mj spgx urbx zaee
    blocked: 090s 1mn5 k8y4 nx7h q84u sm68
    unobservable: 7p1r br93 x2v5
  SCOSC:
    pass: 02zs 164z 4d1c akah bnmg cnju dydw fkrl kbjk l661 na19 njex nsqy ps09 s292 tooe vpq5 wi5z ws7c x2n7 zrpi
    differs: wrap-pending
  SCS.0:
    pass: 24it cup4 do15 f70y sonh t6z1 u7g7 vnub
    unobservable: 7ayi
  SCS.1:
    unsupported: b6v5
    unobservable: d96a
  SCS.2:
    pass: d96a
    unsupported: b6v5
  SCS.4:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.5:
    pass: na19 q8pt
    blocked: xqzi
  SCS.6:
    pass: na19 q8pt
    blocked: xqzi
  SCS.7:
    pass: na19 q8pt
    blocked: xqzi
  SCS.9:
    pass: na19 q8pt
    blocked: ncm5 xqzi
  SCS.A:
    pass: nwpq uq2v uqlj
    differs: is-the-upper-half-of-latin-1-on-a-later-terminal
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a na19
    blocked: iqx6
  SCS.E:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    pass: na19 q8pt
    blocked: xqzi
  SCS.GRAVE:
    pass: na19 q8pt
    blocked: ncm5 xqzi
  SCS.GREEK:
    pass: d96a na19
  SCS.H:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a na19
    blocked: iqx6
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    unsupported: q8pt rqhr
    blocked: ncm5 nkuo
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    pass: na19 q8pt
    blocked: 5e9t ncm5 xqzi
  SCS.Q:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.R:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a na19
  SCS.SERBO-CROATIAN:
    pass: d96a na19
    unsupported: 863z
    blocked: iqx6
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    unsupported: fr6p q3ko rqhr
    blocked: ncm5
  SCS.SWISS:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    unsupported: 10vy 4mrx ejjo x8jy
    blocked: ncm5
  SCS.TURKISH:
    pass: d96a na19
    blocked: iqx6
  SCS.Y:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.Z:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SD:
    pass: 0ccj 1fi7 34gb 4813 4oxk 4y47 82qy 8c7w 8esc 8n79 bj2k chod cn3x d6la d758 dnj2 dy7g e4dn eu8t f1w8 g5v2 gg4f gj8u h7gm h8yo krk3 kslf kxvf lgna mf7q n16c na19 nhbv nime okg0 pa1u pokr t2k7 t3wg tj06 tt0s tzqn ubh3 v8b4 vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z3ja
    differs: above-margins/n=0 alternate/n=0 below-margins/n=0 coloured/n=0 inside-margins/n=0 middle/extra middle/n=0 origin/n=0 wrap-pending/n=0
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SD.CARET:
    unsupported: 4813 4ikk 82qy chod d758 dy7g hay7 krk3 n16c na19 nime okg0 pa1u pokr t3wg vpq5 wy9a xiuv
    blocked: 27fu 4r87 b3hv l7ho roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: 3ikt d96a j9ln wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 e7j3 ejqs fc2r jt0d njlm o2of
    fail: goes-on-past-a-value-that-it-does-not-know
    unobservable: dg9h
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 9q5f a6jh arbl b29t cr6e dsdr dupm f8nt h9wo kmrk or40 urbx vpq5
    blocked: nkay
    unobservable: 7p1r br93 waiq x2v5
  SGR.1:
    blocked: nkay
    unobservable: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo vpq5
  SGR.10:
    pass: d96a l4ah
  SGR.100:
    pass: ituj
  SGR.101:
    pass: uilo
  SGR.102:
    pass: ih6n
  SGR.103:
    pass: rsl6
  SGR.104:
    pass: zmzg
  SGR.105:
    pass: q3oh
  SGR.106:
    pass: 8rr3
  SGR.107:
    pass: 0aqf
  SGR.11:
    pass: d96a l4ah
  SGR.12:
    pass: d96a l4ah
  SGR.13:
    pass: d96a
    unsupported: l4ah
  SGR.14:
    pass: d96a
    unsupported: l4ah
  SGR.15:
    pass: d96a
    unsupported: l4ah
  SGR.16:
    pass: d96a
    unsupported: l4ah
  SGR.17:
    pass: d96a
    unsupported: l4ah
  SGR.18:
    pass: d96a
    unsupported: l4ah
  SGR.19:
    pass: d96a
    unsupported: l4ah
  SGR.2:
    pass: nbnd
  SGR.20:
    pass: d96a
    unsupported: l4ah
  SGR.21:
    pass: dgcv na19
    blocked: 8e0b r84y xu4r
  SGR.22:
    pass: szfi
    unobservable: dard gbas iw96
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 knt1 pq14
  SGR.25:
    unobservable: 45s9 iw96
  SGR.26:
    pass: d96a
    unsupported: l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    pass: f8v6 iw96
  SGR.29:
    pass: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    pass: ai6z
  SGR.31:
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo uvb8 vpq5
    blocked: nkay
  SGR.32:
    pass: uvav
  SGR.33:
    pass: b5tv
  SGR.34:
    pass: vk7s
  SGR.35:
    pass: ywgg
  SGR.36:
    pass: 4t86
  SGR.37:
    unobservable: w5ay
  SGR.38:
    pass: 2ijd
    differs: takes-the-next-value-with-it
  SGR.38.2:
    pass: dlfs i8hu n5xx u692 wdz4
    differs: ignores-a-colour-whose-blue-is-256 ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad x1ed
    differs: ignores-a-colour-whose-blue-is-256 may-begin-with-a-semicolon takes-a-semicolon-after-the-38
  SGR.38.5:
    pass: 09hj 0k9d 1e1g 3v8r 8op1 a6jh cdn0 d758 h9wo im34 kb8y mval rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-empty-index-at-the-end ignores-an-index-over-255 middle/colour=256 middle/colour=4294967296 middle/colour=65536 takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: 6z9g 91tf kyot nkay nuat
    unobservable: pnn7
  SGR.38.5.COLON:
    pass: 5sba kb8y rmad tutv uz61
    differs: ignores-an-index-over-255 may-begin-with-a-semicolon takes-a-semicolon-after-the-38
    blocked: kyot
  SGR.38.COLON:
    differs: skips-a-colour-of-another-kind skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96
    unobservable: pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    pass: rmad to86
    blocked: ephi
  SGR.4.3:
    pass: 7igf evou mx8a rmad xb74
  SGR.4.4:
    pass: ig8f rmad
  SGR.4.5:
    pass: hs64 rmad
  SGR.40:
    unobservable: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t vpq5
  SGR.42:
    pass: 7g0p
  SGR.43:
    pass: 07qv
  SGR.44:
    pass: gcb0
  SGR.45:
    pass: rub2
  SGR.46:
    pass: bwk1
  SGR.47:
    pass: xmu2
  SGR.48:
    pass: 2ijd
    differs: takes-the-next-value-with-it
  SGR.48.2:
    pass: dlfs ev8k i8hu n5xx u692 wdz4
    differs: ignores-a-colour-whose-blue-is-256 ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad x1ed
    differs: ignores-a-colour-whose-blue-is-256 may-begin-with-a-semicolon
  SGR.48.5:
    pass: 09hj 1e1g 1val 3v8r 8op1 a6jh cdn0 d758 h9wo im34 kb8y lan1 m50s megg mval pnn7 rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-empty-index-at-the-end ignores-an-index-over-255
    blocked: nkay
    unobservable: 0k9d lctp
  SGR.48.5.COLON:
    pass: 5sba kb8y rmad tutv uz61
    differs: ignores-an-index-over-255 may-begin-with-a-semicolon
  SGR.48.COLON:
    differs: skips-a-colour-of-another-kind skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    unobservable: 3dpp
  SGR.50:
    pass: d96a
    unsupported: l4ah
  SGR.51:
    pass: d96a
    unsupported: l4ah
  SGR.52:
    pass: d96a
    unsupported: l4ah
  SGR.53:
    pass: br8n d0tw
  SGR.54:
    pass: d96a
    unsupported: l4ah
  SGR.55:
    pass: g3qc gbas
  SGR.56:
    pass: d96a
    unsupported: l4ah
  SGR.57:
    pass: d96a
    unsupported: l4ah
  SGR.58.2:
    pass: lo9q n5xx u9lk
  SGR.58.2.COLON:
    pass: lo9q n5xx u9lk
  SGR.58.5:
    pass: kb8y lo9q u9sz
  SGR.58.5.COLON:
    pass: kb8y lo9q u9sz
  SGR.59:
    pass: f85g
  SGR.6:
    unobservable: 3dpp
  SGR.60:
    pass: d96a
    unsupported: l4ah
  SGR.61:
    pass: d96a
    unsupported: l4ah
  SGR.62:
    pass: d96a
    unsupported: l4ah
  SGR.63:
    pass: d96a
    unsupported: l4ah
  SGR.64:
    pass: d96a
    unsupported: l4ah
  SGR.65:
    pass: d96a
    unsupported: l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 vpq5
    blocked: nkay
  SGR.8:
    pass: l9m5
  SGR.9:
    pass: c19c
  SGR.90:
    pass: h0pu
  SGR.91:
    pass: 1bmc
  SGR.92:
    pass: d14g
  SGR.93:
    pass: ma97
  SGR.94:
    pass: m2eh
  SGR.95:
    pass: 5b2y
  SGR.96:
    pass: '9350'
  SGR.97:
    pass: 7jvn
  SGR.COLON:
    unobservable: dic0 pcr4
  SI:
    pass: 1bhd bt1o
  SIXEL:
    pass: 2wls 352j 5ehw 6iwj azxk epex i1ka o2ji pfiz qd74 rkt4 slyn sn1l uz1t vpq5 yj0l zbm7 zdil
    unobservable: dh83 zwty
  SIXEL.COLOUR:
    pass: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    pass: 2icz 940f es7s t3ey tg2a vj2n vpq5 ydeu
    differs: loses-what-scrolls-out-of-the-region scrolls-the-region-alone
  SIXEL.RASTER:
    pass: 19vc a325 ejz1 n8r9 r1t3 tagz vpq5
    fail: ends-within-a-band leaves-an-empty-band-clear lets-an-earlier-picture-through
    differs: lets-the-colour-of-the-cells-through
  SIXEL.SCREEN:
    pass: 6snr 8hsr 94rd jtfv q968 ry7z shqs uc8z vpq5 w4x1 yzqv
    differs: goes-from-the-cells-that-el-erases is-hidden-by-the-alternate-screen moves-down-with-a-reverse-index stays-when-a-region-below-it-scrolls
  SL:
    unsupported: 0884 16ww 1fi7 2alj 34gb 3adg 44ek 4813 4ikk 4lzm 4oxk 5j57 6ag9 788j 82qy 8a7j 8c7w 8esc 8h2e 8n79 9flv 9zni amrn atoa b72e chod cn3x d6la d758 dcjx ddny dnj2 dy7g e4dn eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijk6 jfww jhtn jii5 kslf kxvf lgna mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pugy qoc2 ra9d rh48 s60k sk7t swwa sx1w t2k7 t3wg t9tk tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yo9h z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SM:
    pass: aaga zwnp
    fail: goes-on-past-a-mode-that-it-does-not-know
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vpq5
    blocked: vuoi
  SPI:
    pass: truk
  SR:
    unsupported: 0884 16ww 1fi7 2alj 34gb 3adg 44ek 4813 4ikk 4lzm 4oxk 5j57 6ag9 788j 82qy 8a7j 8c7w 8esc 8h2e 8n79 9zni amrn atn0 atoa b72e chod cn3x d6la d758 dcjx ddny dnj2 dy7g e4dn eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijk6 jfww jhtn jii5 kslf kxvf lgna mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pugy q7es qoc2 ra9d rh48 s60k sk7t swwa sx1w t2k7 t3wg tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yo9h z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SRM:
    pass: 3qe3
    unobservable: 5nfv o5nw ry7z wdct
  SRS:
    pass: truk
  SRTM:
    pass: d96a
    unobservable: j2ef
  SS2:
    unsupported: ac7w nj6v oq1k rarx veq0
  SS3:
    unsupported: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1e1g 1fi7 2x6s 34gb 4813 4ikk 4oxk 4y47 82qy 8c7w 8esc 8n79 a6jh bj2k chod cn3x d6la d758 dcjx dnj2 dy7g e4dn eu8t f1w8 fgfk g3hg g5v2 gg4f gj8u h2u5 h7gm h8yo h9wo hay7 kslf kxvf lgna mf7q n16c na19 nhbv nime noze okg0 pa1u pokr si0q t2k7 t3wg tj06 tt0s tzqn ubh3 v8b4 vn5r vpq5 w0ue wfdq wy9a xa90 xch9 xiuv y5vg z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nkay nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SUB:
    pass: 1n2b 3qe3 630r h72l pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc enmv hbyu j9gc na19 ok1i sm9u uzs2 vpq5 wg48
    differs: middle/extra
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 1a1n 24v0 2840 2oc4 2zx4 39oo 5j0f 6ero 76ls 76ol 8r8f aoex cao6 chji cjk9 cq2m d8xi e3th fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p l0ad m0u0 mhr5 nwqy p3tx pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q vpq5 xfvw xiyo xmqp z69e zzwv
    differs: kept/conjunct measured-before-last-column/conjunct measured-in-last-column/conjunct measured-in-last-column/emoji-selector measured-in-last-column/keycap measured/conjunct shifted/conjunct split-across-writes/conjunct
    blocked: puxn
    unobservable: 0f8j a4p9 bb0f lvl1 m4sz q552 qan4 t716 x5lh xsyi
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1e1g 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 a6jh aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 h9wo iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nkay nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q vpq5 w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 2ree 8qny ehxo g20i jqck kgj0 lrg8 vpq5 vuat wbzq whjh zeu9
    unobservable: 6y03
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 j7ih nq3w pr7k uw3c vpq5 yjjg
    differs: is-blanked-when-half-of-it-is-erased leaves-the-one-before-it-when-it-has-no-room leaves-the-pen-colour-in-a-half-that-is-cut-off
    unobservable: o4dt
  TEXT.MALFORMED:
    pass: 1azw 5iru icdw kd8a qfiy qguc vpq5
    differs: a-control-after-a-lead-byte-is-obeyed a-sequence-that-a-letter-cuts-short-shows-as-one an-overlong-escape-shows-as-a-replacement
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx dwwl f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 86t8 a7xw ck8g e959 eq73 nfpi oo8h r6v2 szvu t7zq v83f vpq5 x973 xe8e zxmn
    differs: blanks-both-of-two-that-it-overlaps is-blanked-when-its-right-half-is-overwritten is-dropped-in-the-last-column-without-autowrap leaves-no-rendition-when-the-last-column-is-overwritten
  TMUX.PASSTHROUGH:
    unobservable: n37u vpq5
  TSM:
    pass: d96a mkmg na19 x0zf
    unobservable: j2ef
  TSS:
    pass: truk
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a na19
    unobservable: j2ef
  VPA:
    pass: 1ck3 1e1g 1rz0 20bj 4f7d 8kae a6jh aeil b3pd d758 e4dn eo4g fa5t fm0q gbob h9wo hay7 hdkb ihg2 iqx6 na19 nsu2 psfp qw0k rdgr svy3 um8w vn2m vpq5 wlyv xevj y5vg zbq5
    fail: origin/line=past
    differs: wrap-pending/line=0 wrap-pending/line=1 wrap-pending/line=absent wrap-pending/line=last wrap-pending/line=past wrap-pending/usual
    blocked: 0l0z 0x0u 4r87 5ccl 5foo 82fh dyav fyip idx6 j9od jx2o nkay q1h9 ux81 v3kc
  VPR:
    unsupported: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 amrn atoa bj2k bwg9 c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo knuk kxvf lqqu mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w ql4d qoc2 rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg z1la z3ja zg1y
    blocked: 27fu 4r87 9atm b3hv c23f idx6 l7ho l8q8 oamz pwwv roeb v259 yirf
  VT:
    pass: 164z dydw fhhl knuk na19 ws7c
    differs: wrap-pending
  VT125.WAVEFORM:
    pass: truk vpq5
  VT52.ANSI:
    pass: h3iq ugqm urk6
    blocked: 2odn esfc lggq
  VT52.ASCII:
    pass: emxv
  VT52.CUB:
    pass: 02zs 164z akah dydw h3tk kbjk mmdz na19 nsqy vpq5 zrpi
  VT52.CUD:
    pass: 02zs 164z 8sby a1tv akah dydw kbjk na19 nsqy svcl vpq5 zrpi
  VT52.CUF:
    pass: 02zs 164z akah dydw kbjk ms8n na19 nsqy svcl vpq5 zrpi
  VT52.CUP:
    pass: 0cwd 4kd6 jybb na19 u6ft vpq5 wy2v
    differs: ignores-origin-mode
  VT52.CUU:
    pass: 02zs 164z akah dydw kbjk na19 nsqy pex6 svcl vpq5 w96z zrpi
  VT52.ED:
    pass: 02zs 164z akah dydw kbjk na19 nsqy qyqe vpq5 zrpi
  VT52.EL:
    pass: 02zs 164z 2oif akah dydw kbjk na19 nsqy vpq5 zrpi
  VT52.GRAPHICS:
    pass: lg8y mgfo
    differs: has-the-symbols-of-the-vt52
  VT52.HOME:
    pass: 02zs 164z 1n28 akah dydw kbjk nsqy vpq5 zrpi
  VT52.IDENTIFY:
    pass: 5s4a
  VT52.KEYPAD:
    pass: d96a vuzg
    unobservable: vodk
  VT52.NUMERIC:
    pass: d96a vuzg
    unobservable: vodk
  VT52.RI:
    pass: 02zs 164z akah dydw kbjk kfbm nsqy pex6 vpq5 zrpi
  VTS:
    pass: d96a na19
  XTCHECKSUM:
    pass: 6xoq d96a f8oz hlfb na19 uq0q vpq5 ys82
    blocked: 0zm3 3x1v 6jts 6l7m bbhu dj7z fs68 g4zn gxv0 hf00 lxnq nuzq ovb2 v4k3 vqai wr4e zfgx
  XTFMTKEYS:
    pass: yq4c
    blocked: 23fl b32z czy0
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke h9wo jjy3 ond8 vpq5
    blocked: nkay
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh h9wo hi1e lb23 vpq5 wztu zg88
    blocked: nkay
  XTGETXRES:
    unsupported: 6005 ance i4z6 ond8 vpq5 wox4
  XTHIMOUSE:
    pass: na19 pv6h
    differs: does-not-scroll
    unsupported: 4rde wkaf
  XTMODKEYS:
    pass: 8r8d
    blocked: kkez ktlb lner tkht v7ed w374 w6x5
    unobservable: czy0 eg11 o2jj u45o yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn ox4s
  XTMODKEYS.MASK:
    pass: 8r8d
    blocked: 6gb9 j9ln mhhh u45o
  XTPOPCOLORS:
    pass: 7qf8
    blocked: 2vox 4w4n 6ty4 nw6h tvj8 uocz zl70
  XTPOPSGR:
    pass: d96a njex r7o4 wzc0
    unsupported: 5umc 6xjo j88c
  XTPOPSGR.ALIAS:
    blocked: ifc5 spvn
  XTPUSHCOLORS:
    pass: 7qf8
    blocked: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578 vmxa
    blocked: 0n9c 5jdb 63jz 99kp b6fh b88z c80w f8nt h9rh hhfi lnnr npyy s5dn v2cd vlom w7lz xddq y7mt y8pn yitx
    unobservable: cz5d j7y6 q0ai xnmr
  XTPUSHSGR.ALIAS:
    pass: b88z
    blocked: 4cy5 b6fh c80w f8nt h9rh s5dn vlom w7lz y8pn
    unobservable: 643m
  XTQFMTKEYS:
    unsupported: 7i4r 92o9 cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n h9wo i3h1 k6vf k8kr na19 o970 s3ta w4m4
    blocked: nkay
  XTREPORTCOLORS:
    unsupported: 39q4 aust p48m u2pe
  XTREPORTSGR:
    unsupported: 148q 2epv 2lgn 36py 3ojn 3x1v 4im7 5w77 6ojv 6u87 73xs 7rt5 7xlk 99cd 9bho akm3 b8h0 ba0i bbhu bh4z bihq c0uv ctl6 cwt1 e2dj eb18 eqdg esmf f3tb gd49 gt62 h52f hbuh hrdl ilho iwya k5n4 l6ij lkpm m4xf nt6d nv5f nwcr o76v oqrb p8mq pjsp polp q2m4 q6bi q8vu q9p9 qxne rjk9 sgnj si49 sjh0 u1nt vazd vjj5 vpq5 w9oz xqfa xxzj yh7k z8hv
    blocked: 0uhg 97ds a50m b4yr jlu9 s5lr
  XTRESTORE:
    pass: 0m4z 8do4 fazm o2hd sc87 w65a yxze
    differs: homes-the-cursor-with-origin-mode
    blocked: 213o 50rw e1f5 fb8h lo07 p3pe pau1 pqqv psxc tw0y w2so
    unobservable: 278f 2c79 4h3o 7dmh ass0 steh
  XTRMTITLE:
    blocked: zcsn
    unobservable: 290t 7qf8 a344 dw3x pdez
  XTSAVE:
    pass: 1s3z 3qe3 sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: a1tv d8gs kops
    differs: draws-a-picture-as-wide-as-the-screen-that-it-reports has-1024-colour-registers-and-allows-no-more reports-a-bad-action reports-a-bad-item
  XTSMGRAPHICS.SET:
    differs: refuses-fewer-or-more-registers
    unsupported: 1xbo 20wg 32ji du9t
    blocked: xt5v
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    blocked: s24n
    unobservable: 28ck 2twd 7qf8 9eq8 dw3x hkhm nrqe
  XTTITLEPOS:
    unsupported: 39q4 o9o5
  XTVERSION:
    pass: 1e1g a6jh h9wo nuzq rh0u
    differs: does-not-answer-another-request
    blocked: nkay
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unsupported: zft3
    unobservable: 45sn
  XTWINOPS.11:
    unsupported: 27ei dgyn
  XTWINOPS.13:
    unsupported: 74cq
  XTWINOPS.13.2:
    unsupported: 74cq
  XTWINOPS.14:
    pass: k2gm
  XTWINOPS.14.2:
    pass: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    pass: k2gm
  XTWINOPS.18:
    pass: 1e1g 77xh 7qf8 a6jh h9wo j54i y93b
    blocked: nkay
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: cb79 js3d juy4 pt5r s4b3
  XTWINOPS.21:
    unsupported: cb79 js3d juy4 lv2t pt5r s4b3 ztf4
  XTWINOPS.22:
    pass: 7qf8
    unobservable: 41yw 7zkg ad07 ep9v mjff rz06 sf57 u8oq
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unobservable: pk2u ps82 w1ll
  XTWINOPS.23:
    unobservable: 3agh 3ybc 6ty4 7qf8 94wj cb79 foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    unobservable: enq5
  XTWINOPS.3:
    pass: 7qf8
    blocked: 9e0e ovdt
    unobservable: 7wyf 9csd
  XTWINOPS.4:
    unsupported: 7i9n dc34 kbmj sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    pass: 134q 15fq 3we4 70st 9mfc kk5y m29i oo9v qcjs rn03 tnmt ul2m vd7b xdrj
    fail: keeps-the-rows-when-they-are-missing
    differs: grows-no-further-than-the-display inside-margins/height=30 inside-margins/height=absent inside-margins/usual inside-margins/width=absent middle/height=30 middle/height=absent middle/usual middle/width=absent origin/height=30 origin/height=absent origin/usual origin/width=absent
  XTWINOPS.9:
    pass: pkm6 uijx
    unsupported: 6zpk c1m2
    unobservable: anh5
  ZDM:
    pass: d96a
...
