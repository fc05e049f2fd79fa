S New members needs their uniforms next week .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Most visitors should purchase some paper every Friday .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The volunteers want to commence the concert at the weekend .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers need these tables for the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Parents must check the times before the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Young engineers may read the notes whilst they wait for the lesson .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The volunteers should purchase fresh bread on Monday .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The drivers needs cheap tools at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Both managers utilise an old map at noon .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The players must close the windows before the concert .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our students will ask for help whilst the side entrance is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Our guests can utilise the small kitchen every Friday .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents need the new website for the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The teachers will close the windows whilst the side entrance is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The drivers need the blue folder for the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The teachers will commence the meeting when public transport is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S They should purchase a parking permit after lunch .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The players will commence the meeting when the printer is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The drivers rarely utilise a shared calendar .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Young engineers will check the times whilst the second room is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Both managers will commence the interview when our equipment is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Young engineers rarely utilise this form .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The volunteers may drink some water whilst they wait for the concert .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Our guests utilise the side entrance at noon .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Most visitors will commence the interview when an old map is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S We are waiting the tour .
A 3 3|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S They needs tickets after lunch .
A 1 2|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The volunteers must read the notes before the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our students usually purchase books before the lesson .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The nurses should purchase a dictionary on Monday .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies usually purchase a parking permit before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Both managers usually purchase fresh bread before the exam .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Most visitors will commence the concert when the blue folder is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Local companies will commence the tour when the small kitchen is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Young engineers utilise this form next week .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Customers may pay the fee whilst they wait for the interview .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors may pay the fee whilst they wait for the meeting .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers can utilise the second room after lunch .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents utilise a shared calendar on Monday .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The players rarely utilise our equipment .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Customers should purchase tickets every Friday .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers needs fresh bread next week .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Our students need a shared calendar for the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The drivers are waiting the interview .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Both managers need the library for the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers will commence the tour when the second room is ready .
A 2 3|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers should purchase books every Friday .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S We should purchase cheap tools every Friday .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Both managers usually purchase cheap tools before the interview .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The players want to commence the exam at the weekend .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The nurses need this form for the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers usually purchase fresh bread before the interview .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The teachers rarely utilise an old map .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S We want to commence the lesson in June .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Customers can utilise this form in June .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They rarely utilise public transport .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our guests need a shared calendar for the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers needs tickets at the weekend .
A 1 2|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S We utilise the second room every Friday .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Both managers want to commence the meeting in the morning .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The drivers will sign the list whilst our equipment is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S We need this form for the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Young engineers will commence the tour when the small kitchen is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The drivers utilise the library on Monday .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Customers utilise the main hall every Friday .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S New members usually purchase their uniforms before the concert .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Both managers rarely utilise the main hall .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Young engineers need the blue folder for the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors want to commence the match at the weekend .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Local companies should purchase cheap tools next week .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Our students should purchase a dictionary in June .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Most visitors need the printer for the concert .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses rarely utilise our equipment .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The drivers will commence the long journey when this form is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Both managers should purchase a new laptop at the weekend .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers will commence the meeting when public transport is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers will read the notes whilst the new website is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Parents utilise the side entrance on Monday .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They needs a dictionary every Friday .
A 1 2|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The drivers must tidy the room before the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses want to commence the meeting every Friday .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Local companies can utilise these tables at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our guests will close the windows whilst our equipment is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The volunteers will sign the list whilst an old map is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Parents may wash their hands whilst they wait for the match .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The nurses usually purchase their uniforms before the lesson .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Parents need an old map for the match .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Both managers need the library for the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The volunteers needs books next week .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The drivers rarely utilise this form .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They want to commence the match at the weekend .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Both managers can utilise the new website on Monday .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They want to commence the tour on Monday .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers can utilise the blue folder at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The players needs books in June .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Local companies will pay the fee whilst this form is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors must tidy the room before the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The teachers may close the windows whilst they wait for the exam .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The volunteers should purchase books next week .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The players can utilise the printer next week .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents want to commence the meeting at noon .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Customers rarely utilise these tables .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents must wash their hands before the match .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors will commence the tour when the library is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Parents will commence the meeting when the second room is ready .
A 2 3|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers should purchase tickets next week .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers utilise a shared calendar in June .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S New members will sign the list whilst the printer is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Young engineers usually purchase two chairs before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers must tidy the room before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The drivers will pay the fee whilst the printer is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Parents can utilise the new website on Monday .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students utilise the library in June .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Both managers will sign the list whilst this form is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers utilise the new website next week .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our guests utilise the small kitchen next week .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They will drink some water whilst a shared calendar is free .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S They must read the notes before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors must drink some water before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors may pay the fee whilst they wait for the concert .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors rarely utilise our equipment .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students should purchase cheap tools in the morning .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Parents must check the times before the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S They needs their uniforms after lunch .
A 1 2|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Our students should purchase some paper at noon .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The teachers may wash their hands whilst they wait for the match .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The players will commence the lesson when a shared calendar is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The players should purchase their uniforms at the weekend .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Both managers must call the office before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers may check the times whilst they wait for the match .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers must ask for help before the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S They need these tables for the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our guests want to commence the concert at the weekend .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The teachers can utilise this form at noon .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S New members need the new website for the concert .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The volunteers want to commence the lesson at noon .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Our students will tidy the room whilst the library is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Local companies should purchase cheap tools after lunch .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies rarely utilise the second room .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The teachers rarely utilise the new website .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents must wash their hands before the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses are waiting the long journey .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Most visitors must ask for help before the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors usually purchase a parking permit before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The nurses want to commence the concert in June .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The teachers can utilise these tables at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students will check the times whilst the new website is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors needs cheap tools in June .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Customers will ask for help whilst public transport is free .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The players utilise the printer at noon .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They usually purchase fresh bread before the long journey .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers should purchase a new laptop in June .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Most visitors need the side entrance for the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Local companies needs a parking permit at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The players may check the times whilst they wait for the interview .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S New members can utilise these tables at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents usually purchase fresh bread before the match .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies rarely utilise the main hall .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Customers may ask for help whilst they wait for the exam .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S They must pay the fee before the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Local companies may read the notes whilst they wait for the match .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers can utilise the blue folder on Monday .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S New members will call the office whilst our equipment is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Young engineers should purchase fresh bread next week .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S New members should purchase fresh bread after lunch .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies needs a dictionary in June .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The volunteers will check the times whilst the new website is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers needs a dictionary in the morning .
A 1 2|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Our guests usually purchase books before the concert .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers usually purchase some paper before the match .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Our students utilise the small kitchen at the weekend .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students are waiting the match .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Parents usually purchase a dictionary before the interview .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Customers usually purchase books before the long journey .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies are waiting the meeting .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S The volunteers can utilise the small kitchen at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students must call the office before the match .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses usually purchase a dictionary before the match .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers will commence the exam when our equipment is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Local companies will sign the list whilst this form is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Young engineers will commence the interview when the printer is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers need the main hall for the concert .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Local companies usually purchase some paper before the exam .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Customers will commence the exam when the blue folder is ready .
A 2 3|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The drivers are waiting the lesson .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S They want to commence the lesson after lunch .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Most visitors utilise an old map after lunch .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S We want to commence the tour at noon .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The players needs a dictionary on Monday .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Young engineers needs books at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S The players rarely utilise a shared calendar .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students want to commence the long journey next week .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S We should purchase tickets next week .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Parents utilise the new website every Friday .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The volunteers usually purchase their uniforms before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies want to commence the exam next week .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers want to commence the interview after lunch .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The nurses needs their uniforms at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S New members needs a parking permit at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S They must tidy the room before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The volunteers utilise the main hall after lunch .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They are waiting the long journey .
A 3 3|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Local companies are waiting the exam .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S New members must wash their hands before the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors are waiting the concert .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Both managers should purchase a new laptop in the morning .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Our guests may sign the list whilst they wait for the long journey .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S We should purchase some paper next week .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Young engineers rarely utilise the main hall .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They usually purchase cheap tools before the tour .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The players need the small kitchen for the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our guests can utilise the main hall every Friday .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The nurses may tidy the room whilst they wait for the long journey .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S New members will check the times whilst a shared calendar is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Both managers usually purchase a parking permit before the long journey .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The players can utilise the blue folder at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S New members needs a parking permit after lunch .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Customers can utilise the new website in the morning .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The volunteers can utilise the small kitchen in the morning .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The players needs a new laptop next week .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Customers utilise these tables at noon .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Both managers may close the windows whilst they wait for the meeting .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S They will commence the tour when the library is ready .
A 2 3|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S New members may drink some water whilst they wait for the interview .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors need the side entrance for the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our guests are waiting the interview .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Most visitors are waiting the meeting .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S Both managers utilise a shared calendar every Friday .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The drivers may wash their hands whilst they wait for the lesson .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The players should purchase cheap tools next week .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The nurses must tidy the room before the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The drivers usually purchase fresh bread before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S They will read the notes whilst these tables is free .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The teachers will commence the long journey when the side entrance is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers will wash their hands whilst the small kitchen is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Young engineers should purchase their uniforms in the morning .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Our guests utilise the printer in June .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Both managers want to commence the lesson in June .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Young engineers must tidy the room before the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses need our equipment for the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

